import type { ReactNode } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { operationOf } from '../api/http';
import { useSession, useSessionStatus } from '../api/use-session';
import { ExampleRoomsDocument } from '../generated';
import { useServerInfo } from '../shell/server-info';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { Notice } from '../ui/states';

const OBSERVER = 'demo-observer';
const HOST = 'demo-interviewer';

/** The demo's first minute. */
export function Tour(): ReactNode {
  const session = useSession();
  const [, navigate] = useLocation();
  const { demoAccounts, enabledAreas } = useServerInfo();
  const observer = demoAccounts.find(({ username }) => username === OBSERVER);
  if (!observer || !enabledAreas.includes('rooms')) return null;

  const start = async (): Promise<void> => {
    await session.signIn(observer.username, observer.password);
    const { data } = await session.send(operationOf(ExampleRoomsDocument, {}));
    const oldest = data?.rooms?.nodes.at(-1);
    navigate(oldest ? `/rooms/${oldest.id}?tour` : '/rooms');
  };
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
          Open a second tab, and try it as the interviewer, who hosts the room. Each tab is its own
          person.
        </li>
        <li>Make the observer the candidate. Their editor comes alive at once.</li>
      </ol>
    </Card>
  );
}

/** The tour's next step, once its room has taken the place of the start page. */
export function TourStep(): ReactNode {
  const session = useSession();
  const { username } = useSessionStatus();
  const [path, navigate] = useLocation();
  const [parameters] = useSearchParams();
  const host = useServerInfo().demoAccounts.find((account) => account.username === HOST);
  if (!host || !parameters.has('tour')) return null;

  const end = (
    <Button small onClick={() => navigate(path, { replace: true })}>
      End the tour
    </Button>
  );
  if (username === OBSERVER) {
    return (
      <Notice tone="accent" action={end}>
        An observer may not edit the code. To change that,{' '}
        <a href={`#${path}?tour`} target="_blank" rel="noreferrer">
          open a second tab
        </a>{' '}
        for the host.
      </Notice>
    );
  }
  if (username === HOST) {
    return (
      <Notice tone="accent" action={end}>
        Under Participants, make {OBSERVER} the candidate. Then look at the first tab.
      </Notice>
    );
  }
  const signIn = (
    <Button small variant="primary" onClick={() => session.signIn(host.username, host.password)}>
      Continue as the host
    </Button>
  );
  return (
    <Notice tone="accent" action={signIn}>
      Each tab is its own person.
    </Notice>
  );
}
