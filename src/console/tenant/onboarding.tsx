import type { ReactElement } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { useAccount } from '../account/account';
import { useMutation } from '../api/use-mutation';
import { AcceptTenantInvitationDocument, CreateTenantDocument } from '../generated';
import { Card } from '../ui/card';
import { TextField } from '../ui/fields';
import { Form } from '../ui/form';
import { PageHeader } from '../ui/page-header';

/** People paste the whole link as readily as the token in it. */
function tokenIn(pasted: string): string {
  return /[?&]invitation=([^&\s]+)/.exec(pasted)?.[1] ?? pasted.trim();
}

export function Onboarding(): ReactElement {
  const { viewer, refetch } = useAccount();
  const [, navigate] = useLocation();
  const invitation = useSearchParams()[0].get('invitation') ?? '';
  const create = useMutation(CreateTenantDocument);
  const accept = useMutation(AcceptTenantInvitationDocument);

  function enter(): Promise<void> {
    navigate('/tenant', { replace: true });
    return refetch();
  }

  return (
    <>
      <PageHeader title="Tenant">
        A tenant is an organization with its own members, keys and data. You are in none yet.
      </PageHeader>
      <div className="tenant-onboarding">
        <Card title="Accept an invitation">
          <Form
            submit="Join"
            onSubmit={(field) => accept({ token: tokenIn(field('token')) }).then(enter)}
          >
            <TextField
              key={invitation}
              label="Invitation link or token"
              name="token"
              required
              autoComplete="off"
              spellCheck={false}
              defaultValue={invitation}
              hint={`It must have been made out to ${viewer?.email ?? 'your email address'}.`}
            />
          </Form>
        </Card>
        <Card title="Create a tenant">
          <Form
            submit="Create tenant"
            onSubmit={(field) => create({ name: field('name') }).then(enter)}
          >
            <TextField
              label="Name"
              name="name"
              required
              maxLength={100}
              hint="You will be its first admin."
            />
          </Form>
        </Card>
      </div>
    </>
  );
}
