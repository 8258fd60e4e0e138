import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useSession } from '../api/use-session';
import { useServerInfo } from '../shell/server-info';
import { Button } from '../ui/button';
import { Card } from '../ui/card';

/** The demo's first minute. */
export function Tour(): ReactNode {
  const session = useSession();
  const [, navigate] = useLocation();
  const { demoAccounts, enabledAreas } = useServerInfo();
  const observer = demoAccounts.find(({ username }) => username === 'demo-observer');
  if (!observer || !enabledAreas.includes('rooms')) return null;

  const start = (): Promise<void> =>
    session.signIn(observer.username, observer.password).then(() => navigate('/rooms'));
  return (
    <Card
      title="See it in a minute"
      actions={
        <Button variant="primary" icon="play" onClick={start}>
          Start as the observer
        </Button>
      }
    >
      <ol className="home-tour">
        <li>Open the demo room as the observer. The editor is disabled, and says why.</li>
        <li>
          Open{' '}
          <a href="#/rooms" target="_blank" rel="noreferrer">
            a second tab
          </a>{' '}
          and try it as the interviewer, who hosts the room. Each tab is its own person.
        </li>
        <li>Make the observer the candidate. Their editor comes alive at once.</li>
      </ol>
    </Card>
  );
}
