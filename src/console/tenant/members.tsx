import { useState, type ReactElement } from 'react';
import { useAccount } from '../account/account';
import { useMutation } from '../api/use-mutation';
import { usePagedQuery } from '../api/use-query';
import { useSubscription } from '../api/use-subscription';
import {
  ChangeTenantRoleDocument,
  DeactivateTenantMemberDocument,
  ReactivateTenantMemberDocument,
  RemoveTenantMemberDocument,
  TenantMembersDocument,
  TenantRoleChangedDocument,
  type TenantMemberRowFragment,
} from '../generated';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { Confirm, Dialog } from '../ui/dialog';
import { Form } from '../ui/form';
import { Section } from '../ui/section';
import { Loaded, LoadMore } from '../ui/states';
import { Table } from '../ui/table';
import { Time } from '../ui/time';
import { inWords, nameOf } from '../ui/wording';
import { useRoleSelect } from './role-select';

export function Members(): ReactElement {
  const account = useAccount();
  const query = usePagedQuery(TenantMembersDocument, {}, (data) => data.tenantMembers);
  // The caller's own capabilities come first: without them, the list is not asked for again.
  const refresh = (userId?: string): Promise<void> =>
    userId === account.viewer?.id ? account.refetch() : query.refetch();
  useSubscription(
    TenantRoleChangedDocument,
    {},
    {
      onData: ({ tenantRoleChanged }) => refresh(tenantRoleChanged?.userId),
      onGap: query.refetch,
    },
  );

  return (
    <Section title="Members" summary="A new role counts from the member’s next request.">
      <Loaded query={query}>
        {(members) => (
          <Table label="Members" columns={['Member', 'Role', 'Status', 'Joined', 'Actions']}>
            {members.map((member) => (
              <Member key={member.userId} member={member} onChange={() => refresh(member.userId)} />
            ))}
          </Table>
        )}
      </Loaded>
      <LoadMore query={query} />
    </Section>
  );
}

interface MemberProps {
  member: TenantMemberRowFragment;
  onChange: () => Promise<void>;
}

function Member({ member, onChange }: MemberProps): ReactElement {
  const { userId, user, role, isActive, joinedAt } = member;
  const isSelf = useAccount().viewer?.id === userId;
  const deactivate = useMutation(DeactivateTenantMemberDocument);
  const reactivate = useMutation(ReactivateTenantMemberDocument);
  const remove = useMutation(RemoveTenantMemberDocument);
  const [asking, ask] = useState<'role' | 'removal'>();
  const close = (): void => ask(undefined);

  return (
    <tr>
      <th scope="row">
        {nameOf(user)} {isSelf && <Badge>You</Badge>}
        {user?.displayName && <div className="quiet">{user.username}</div>}
      </th>
      <td data-label="Role">{inWords(role)}</td>
      <td data-label="Status">
        <Badge tone={isActive ? 'good' : 'warn'}>{isActive ? 'Active' : 'Deactivated'}</Badge>
      </td>
      <td data-label="Joined">
        <Time at={joinedAt} show="date" />
      </td>
      <td>
        <div className="row">
          <Button small onClick={() => ask('role')}>
            Change role
          </Button>
          <Button
            small
            whyNot={isSelf ? 'You could not undo it. Ask another admin.' : undefined}
            onClick={() => (isActive ? deactivate : reactivate)({ userId }).then(onChange)}
          >
            {isActive ? 'Deactivate' : 'Reactivate'}
          </Button>
          <Button
            small
            whyNot={isSelf ? 'To remove yourself, leave the tenant.' : undefined}
            onClick={() => ask('removal')}
          >
            Remove
          </Button>
        </div>
        {asking === 'role' && <ChangeRole member={member} onChange={onChange} onClose={close} />}
        {asking === 'removal' && (
          <Confirm
            title={`Remove ${nameOf(user)}?`}
            action="Remove"
            onConfirm={() => remove({ userId }).then(onChange)}
            onClose={close}
          >
            They lose access at once. What they made stays, API keys included.
          </Confirm>
        )}
      </td>
    </tr>
  );
}

function ChangeRole({
  member: { userId, user, role },
  onChange,
  onClose,
}: MemberProps & { onClose: () => void }): ReactElement {
  const change = useMutation(ChangeTenantRoleDocument);
  const [newRole, select] = useRoleSelect(role);
  return (
    <Dialog title={`Change the role of ${nameOf(user)}`} onClose={onClose}>
      <Form
        submit="Save"
        whyNot={newRole === role ? 'Choose another role first.' : undefined}
        onSubmit={() => change({ userId, newRole }).then(onChange).then(onClose)}
        onCancel={onClose}
      >
        {select}
      </Form>
    </Dialog>
  );
}
