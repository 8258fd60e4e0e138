import { useState, type ReactElement } from 'react';
import { useMutation } from '../api/use-mutation';
import { usePagedQuery } from '../api/use-query';
import {
  AgentTokensDocument,
  CreateAgentTokenDocument,
  RevokeAgentTokenDocument,
} from '../generated';
import { Button } from '../ui/button';
import { CredentialTable, NewCredential } from '../ui/credentials';
import { Secret } from '../ui/secret';
import { Section } from '../ui/section';
import { Empty, Loaded, LoadMore } from '../ui/states';

export function AgentTokens(): ReactElement {
  const query = usePagedQuery(AgentTokensDocument, {}, (data) => data.agentTokens);
  const create = useMutation(CreateAgentTokenDocument);
  const revoke = useMutation(RevokeAgentTokenDocument);
  const [isCreating, setCreating] = useState(false);
  const [secret, setSecret] = useState<string>();

  return (
    <Section
      title="Agent tokens"
      summary="With one, an AI client reads your workspaces as you, and can only propose changes."
      actions={
        <Button variant="primary" icon="plus" onClick={() => setCreating(true)}>
          New token
        </Button>
      }
    >
      <Loaded query={query} empty={<Empty icon="code" title="No agent tokens yet" />}>
        {(tokens) => (
          <CredentialTable
            label="Agent tokens"
            credentials={tokens}
            onRevoke={(id) => revoke({ id }).then(query.refetch)}
          />
        )}
      </Loaded>
      <LoadMore query={query} />
      {isCreating && (
        <NewCredential
          title="New agent token"
          onCreate={async (input) => {
            setSecret((await create({ input })).createAgentToken?.secret);
            void query.refetch();
          }}
          onClose={() => setCreating(false)}
        />
      )}
      {secret && (
        <Secret title="Your new agent token" secret={secret} onClose={() => setSecret(undefined)}>
          Give it to your AI client as the bearer token for <code>{location.origin}/mcp</code>
        </Secret>
      )}
    </Section>
  );
}
