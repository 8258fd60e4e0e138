import { useServer } from '../../support/server';

const server = useServer({ isDemo: true });

test('the demo lists an account for each role of two tenants, and each signs in', async () => {
  const { demoAccounts } = await server.client().data('{ demoAccounts { username password } }');
  const parts = {};
  for (const { username, password } of demoAccounts) {
    const input = { identifier: username, password };
    const { accessToken } = await server.client().did('login', input, 'accessToken');
    const { data } = await server.client(accessToken).send('{ tenant { name myRole } }');
    if (data) parts[username] = `${data.tenant.name} ${data.tenant.myRole}`;
  }

  expect(parts).toEqual({
    'demo-superadmin': 'Acme SUPERADMIN',
    'demo-acme-admin': 'Acme ADMIN',
    'demo-acme-editor': 'Acme EDITOR',
    'demo-acme-analyst': 'Acme ANALYST',
    'demo-acme-viewer': 'Acme VIEWER',
    'demo-globex-admin': 'Globex ADMIN',
    'demo-globex-editor': 'Globex EDITOR',
    'demo-globex-analyst': 'Globex ANALYST',
    'demo-globex-viewer': 'Globex VIEWER',
  });
});
