import type { ReactNode } from 'react';
import { useSessionStatus } from '../api/use-session';
import { Button } from '../ui/button';
import { Notice } from '../ui/states';
import { useAccount } from './account';

export function AccountNotices(): ReactNode {
  const { endedBecause } = useSessionStatus();
  const { error, refetch } = useAccount();
  if (endedBecause) return <Notice tone="bad">You were signed out. {endedBecause}</Notice>;
  return (
    error && (
      <Notice
        tone="bad"
        action={
          <Button small onClick={refetch}>
            Try again
          </Button>
        }
      >
        Your capabilities could not be read. {error.message}
      </Notice>
    )
  );
}
