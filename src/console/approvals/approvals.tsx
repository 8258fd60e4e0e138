import type { ReactElement } from 'react';
import { Redirect, Route, Switch } from 'wouter';
import { useSessionStatus } from '../api/use-session';
import { PageHeader } from '../ui/page-header';
import { Tabs } from '../ui/tabs';
import { AgentTokens } from './agent-tokens';
import { Inbox } from './inbox';

const SECTIONS = { '/approvals': 'Proposals', '/approvals/agent-tokens': 'Agent tokens' };

export function Approvals(): ReactElement {
  const { username } = useSessionStatus();
  return (
    <>
      <PageHeader title="Approvals">
        Changes that an AI has proposed, waiting for a person to decide.
      </PageHeader>
      <Tabs label="Sections" links={SECTIONS} />
      <Switch key={username}>
        <Route path="/approvals" component={Inbox} />
        <Route path="/approvals/agent-tokens" component={AgentTokens} />
        <Redirect replace to="/approvals" />
      </Switch>
    </>
  );
}
