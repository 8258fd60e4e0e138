import { use, type ReactNode } from 'react';
import { SignInButton } from '../account/sign-in-button';
import { Empty, Loading } from '../ui/states';
import { HeldCapabilities } from './capabilities';
import type { Guard } from './guard';

interface Props {
  guard: Guard;
  /** The name of what is guarded. */
  title: string;
  children: ReactNode;
}

/** Shows a page, or a part of one, to those who pass, and tells the others why not. */
export function RouteGuard({ guard, title, children }: Props): ReactNode {
  const held = use(HeldCapabilities);
  const refusal = guard(held);
  if (refusal === undefined) return children;
  if (held.caller === 'unknown') return <Loading />;
  if (held.caller === 'anonymous') {
    return <Empty icon="lock" title={`Sign in to open ${title}`} action={<SignInButton />} />;
  }
  return (
    <Empty icon="lock" title={`You may not open ${title}`}>
      {refusal}
    </Empty>
  );
}
