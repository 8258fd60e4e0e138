import { useState, type ReactElement, type ReactNode } from 'react';
import { Badge } from './badge';
import { Button } from './button';
import { Confirm, Dialog } from './dialog';
import { Select, TextField } from './fields';
import { Form } from './form';
import { Table } from './table';
import { Time } from './time';
import { inWords } from './wording';

/** An API key or an agent token. */
export interface Credential {
  readonly id: string;
  readonly name: string;
  readonly lastCharacters: string;
  readonly status: keyof typeof TONES;
  readonly expiresAt?: string | null;
  readonly lastUsedAt?: string | null;
}

const TONES = { ACTIVE: 'good', EXPIRED: 'warn', REVOKED: 'neutral' } as const;
const DAY_MS = 24 * 60 * 60 * 1000;

interface TableProps {
  label: string;
  credentials: readonly Credential[];
  onRevoke: (id: string) => Promise<unknown>;
  /** Further buttons for one that has not been revoked. */
  actions?: (credential: Credential) => ReactNode;
}

export function CredentialTable({
  label,
  credentials,
  onRevoke,
  actions,
}: TableProps): ReactElement {
  const [doomed, setDoomed] = useState<Credential>();
  return (
    <>
      <Table label={label} columns={['Name', 'Status', 'Last used', 'Expires', 'Actions']}>
        {credentials.map((credential) => {
          const { id, name, lastCharacters, status, lastUsedAt, expiresAt } = credential;
          return (
            <tr key={id}>
              <th scope="row">
                {name} <code className="quiet">…{lastCharacters}</code>
              </th>
              <td data-label="Status">
                <Badge tone={TONES[status]}>{inWords(status)}</Badge>
              </td>
              <td data-label="Last used">{lastUsedAt ? <Time at={lastUsedAt} /> : 'Never'}</td>
              <td data-label="Expires">
                {status === 'REVOKED' ? (
                  '–'
                ) : expiresAt ? (
                  <Time at={expiresAt} show="date" />
                ) : (
                  'Never'
                )}
              </td>
              <td>
                {status !== 'REVOKED' && (
                  <div className="row">
                    {actions?.(credential)}
                    <Button small onClick={() => setDoomed(credential)}>
                      Revoke
                    </Button>
                  </div>
                )}
              </td>
            </tr>
          );
        })}
      </Table>
      {doomed && (
        <Confirm
          title={`Revoke ${doomed.name}?`}
          action="Revoke"
          onConfirm={() => onRevoke(doomed.id)}
          onClose={() => setDoomed(undefined)}
        >
          Whatever uses it is refused from its next request on. This cannot be undone.
        </Confirm>
      )}
    </>
  );
}

interface NewProps {
  title: string;
  mayLastForever?: boolean;
  onCreate: (input: { name: string; expiresAt?: string }) => Promise<unknown>;
  onClose: () => void;
}

export function NewCredential({
  title,
  mayLastForever,
  onCreate,
  onClose,
}: NewProps): ReactElement {
  const [days, setDays] = useState('30');
  const lifetimes = { 7: 'In 7 days', 30: 'In 30 days', 90: 'In 90 days', 365: 'In a year' };
  const expiry = (): string | undefined =>
    days === 'never' ? undefined : new Date(Date.now() + Number(days) * DAY_MS).toISOString();
  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        submit="Create"
        onSubmit={(field) => onCreate({ name: field('name'), expiresAt: expiry() }).then(onClose)}
        onCancel={onClose}
      >
        <TextField label="Name" name="name" required maxLength={100} hint="What it is for." />
        <Select<string>
          label="Expires"
          options={mayLastForever ? { ...lifetimes, never: 'Never' } : lifetimes}
          value={days}
          onChange={setDays}
        />
      </Form>
    </Dialog>
  );
}
