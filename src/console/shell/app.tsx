import { useEffect, useState, type ReactElement } from 'react';
import { Router } from 'wouter';
import { AccountProvider } from '../account/account';
import { dataOf, messageOf, operationOf, post } from '../api/http';
import type { Session } from '../api/session';
import { CurrentSession } from '../api/use-session';
import { ServerInfoDocument } from '../generated';
import { Button } from '../ui/button';
import { Empty, Loading } from '../ui/states';
import { Toasts } from '../ui/toasts';
import { HASH_ROUTING } from './hash-location';
import { Layout } from './layout';
import { ServerInfo, WITHOUT_ACCOUNTS } from './server-info';

interface Props {
  session: Session;
  hasAccounts: boolean;
}

export function App({ session, hasAccounts }: Props): ReactElement {
  const [info, setInfo] = useState(hasAccounts ? undefined : WITHOUT_ACCOUNTS);
  const [problem, setProblem] = useState<string>();
  const load = (): Promise<void> =>
    post(session.endpoint, operationOf(ServerInfoDocument, {}))
      .then((result) => setInfo(dataOf(result)))
      .catch((error) => setProblem(messageOf(error)));
  useEffect(() => {
    if (hasAccounts) void load();
  }, [session]);

  if (!info) {
    if (!problem) return <Loading />;
    return (
      <Empty
        icon="alert"
        title="The console cannot start"
        action={<Button onClick={load}>Try again</Button>}
      >
        {problem}
      </Empty>
    );
  }
  return (
    <CurrentSession value={session}>
      <ServerInfo value={info}>
        <Router {...HASH_ROUTING}>
          {hasAccounts ? (
            <AccountProvider>
              <Layout />
            </AccountProvider>
          ) : (
            <Layout />
          )}
        </Router>
        <Toasts />
      </ServerInfo>
    </CurrentSession>
  );
}
