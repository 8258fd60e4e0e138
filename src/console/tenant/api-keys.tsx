import { useState, type ReactElement } from 'react';
import { useMutation } from '../api/use-mutation';
import { usePagedQuery } from '../api/use-query';
import {
  ApiKeysDocument,
  CreateApiKeyDocument,
  RevokeApiKeyDocument,
  RotateApiKeyDocument,
} from '../generated';
import { Button } from '../ui/button';
import { CredentialTable, NewCredential, type Credential } from '../ui/credentials';
import { Confirm } from '../ui/dialog';
import { Secret } from '../ui/secret';
import { Section } from '../ui/section';
import { Empty, Loaded, LoadMore } from '../ui/states';

export function ApiKeys(): ReactElement {
  const query = usePagedQuery(ApiKeysDocument, {}, (data) => data.apiKeys);
  const create = useMutation(CreateApiKeyDocument);
  const rotate = useMutation(RotateApiKeyDocument);
  const revoke = useMutation(RevokeApiKeyDocument);
  const [isCreating, setCreating] = useState(false);
  const [rotating, setRotating] = useState<Credential>();
  const [secret, setSecret] = useState<string>();

  function show({ issued }: { issued?: { secret: string } | null }): void {
    setSecret(issued?.secret);
    void query.refetch();
  }

  return (
    <Section
      title="API keys"
      summary="A key lets a program read and write this tenant’s records, and trigger its rules."
      actions={
        <Button variant="primary" icon="plus" onClick={() => setCreating(true)}>
          New key
        </Button>
      }
    >
      <Loaded
        query={query}
        empty={
          <Empty icon="code" title="No API keys yet">
            Give each program its own, so that you can revoke one alone.
          </Empty>
        }
      >
        {(keys) => (
          <CredentialTable
            label="API keys"
            credentials={keys}
            onRevoke={(id) => revoke({ id }).then(query.refetch)}
            actions={(key) => (
              <Button small onClick={() => setRotating(key)}>
                Rotate
              </Button>
            )}
          />
        )}
      </Loaded>
      <LoadMore query={query} />
      {isCreating && (
        <NewCredential
          title="New API key"
          mayLastForever
          onCreate={(input) => create({ input }).then(show)}
          onClose={() => setCreating(false)}
        />
      )}
      {rotating && (
        <Confirm
          title={`Rotate ${rotating.name}?`}
          action="Rotate"
          onConfirm={() => rotate({ id: rotating.id }).then(show)}
          onClose={() => setRotating(undefined)}
        >
          Its secret stops working at once, and you get a new one. For an overlap, create another
          key first and revoke this one later.
        </Confirm>
      )}
      {secret && (
        <Secret title="Your new API key" secret={secret} onClose={() => setSecret(undefined)}>
          Send it as <code>Authorization: Bearer …</code>
        </Secret>
      )}
    </Section>
  );
}
