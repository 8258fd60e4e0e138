import { useState, type ReactElement } from 'react';
import { useMutation } from '../api/use-mutation';
import { usePagedQuery } from '../api/use-query';
import {
  InviteTenantMemberDocument,
  RevokeTenantInvitationDocument,
  TenantInvitationsDocument,
} from '../generated';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { Form } from '../ui/form';
import { Secret } from '../ui/secret';
import { Section } from '../ui/section';
import { Loaded, LoadMore } from '../ui/states';
import { Table } from '../ui/table';
import { Time } from '../ui/time';
import { inWords, nameOf } from '../ui/wording';
import { useRoleSelect } from './role-select';

export function Invitations(): ReactElement {
  const query = usePagedQuery(TenantInvitationsDocument, {}, (data) => data.tenantInvitations);
  const withdraw = useMutation(RevokeTenantInvitationDocument);
  const [isInviting, setInviting] = useState(false);

  return (
    <Section
      title="Invitations"
      summary="Each is for one email address, and works once."
      actions={
        <Button variant="primary" icon="plus" onClick={() => setInviting(true)}>
          Invite
        </Button>
      }
    >
      <Loaded query={query} empty={<p className="tenant-none">No invitation is waiting.</p>}>
        {(invitations) => (
          <Table label="Invitations" columns={['Email', 'Role', 'Sent by', 'Expires', 'Actions']}>
            {invitations.map(({ id, email, role, sender, expiresAt }) => (
              <tr key={id}>
                <th scope="row">{email}</th>
                <td data-label="Role">{inWords(role)}</td>
                <td data-label="Sent by">{nameOf(sender)}</td>
                <td data-label="Expires">
                  <Time at={expiresAt} show="date" />
                </td>
                <td>
                  <div className="row">
                    <Button small onClick={() => withdraw({ id }).finally(query.refetch)}>
                      Withdraw
                    </Button>
                  </div>
                </td>
              </tr>
            ))}
          </Table>
        )}
      </Loaded>
      <LoadMore query={query} />
      {isInviting && <Invite onSent={query.refetch} onClose={() => setInviting(false)} />}
    </Section>
  );
}

/** The token follows the "#", so it reaches no server's log. */
function linkTo(invitation: string): string {
  return new URL(`#/tenant?${new URLSearchParams({ invitation })}`, location.href).href;
}

function Invite({
  onSent,
  onClose,
}: {
  onSent: () => Promise<void>;
  onClose: () => void;
}): ReactElement {
  const invite = useMutation(InviteTenantMemberDocument);
  const [inviteAs, select] = useRoleSelect();
  const [sent, setSent] = useState<{ email: string; link: string }>();

  async function send(email: string): Promise<void> {
    const { inviteTenantMember } = await invite({ email, inviteAs });
    if (inviteTenantMember) setSent({ email, link: linkTo(inviteTenantMember.invitationToken) });
    await onSent();
  }

  if (sent) {
    return (
      <Secret title="Invitation link" secret={sent.link} onClose={onClose}>
        Usher sends no email: pass this on to {sent.email} yourself.
      </Secret>
    );
  }
  return (
    <Dialog title="Invite someone" onClose={onClose}>
      <Form
        submit="Create invitation"
        onSubmit={(field) => send(field('email'))}
        onCancel={onClose}
      >
        <TextField label="Email" name="email" type="email" required autoComplete="off" />
        {select}
      </Form>
    </Dialog>
  );
}
