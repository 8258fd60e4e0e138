import { sidewaysOverflow, useConsole } from './support/console';

const MARKUP = '<img src=x onerror=alert(1)>';

const app = useConsole();

const button = (within, name) => within.getByRole('button', { name, exact: true });
const heading = (within, name) => within.getByRole('heading', { name, exact: true });
const rowOf = (page, text) => page.getByRole('row').filter({ hasText: text });
const dialogOf = (page) => page.getByRole('dialog');
const reasonOf = (control) =>
  control.evaluate(
    (element) => document.getElementById(element.getAttribute('aria-describedby'))?.textContent,
  );

async function newTenant(memberRole?: string) {
  const [admin, member] = [await app.server.account(), await app.server.account()];
  await admin.did('createTenant', { name: 'Initech' });
  if (memberRole) {
    const invitation = { email: member.email, inviteAs: memberRole };
    const { invitationToken } = await admin.did(
      'inviteTenantMember',
      invitation,
      'invitationToken',
    );
    await member.did('acceptTenantInvitation', { token: invitationToken });
  }
  return { admin, member };
}

async function takeSecret(page, title) {
  const dialog = page.getByRole('dialog', { name: title });
  const secret = await dialog.locator('.code-block code').textContent();
  await button(dialog, 'Done').click();
  return secret;
}

test.each([
  ['/tenant/members', 'Members', 'member:manage'],
  ['/tenant/api-keys', 'API keys', 'apiKey:manage'],
])('a VIEWER cannot open %s by its URL, and is told what it takes', async (path, title, needed) => {
  const page = await app.open(path, { as: 'demo-acme-viewer' });

  await heading(page, `You may not open ${title}`).waitFor();
  expect(await page.getByRole('main').textContent()).toContain(needed);
  expect(await page.getByRole('table').count()).toBe(0);
});

test('one account creates a tenant, and another joins it by the link of an invitation', async () => {
  const [founder, invitee] = [await app.server.account(), await app.server.account()];
  const page = await app.open('/tenant', { as: founder });
  await page.getByLabel('Name').fill(MARKUP);
  await button(page, 'Create tenant').click();
  await heading(page, MARKUP).waitFor();

  await page.getByRole('link', { name: 'Members' }).click();
  await button(page, 'Invite').click();
  await dialogOf(page).getByLabel('Email').fill(invitee.email);
  await dialogOf(page).getByLabel('Role').selectOption('ANALYST');
  await button(page, 'Create invitation').click();
  const link = await takeSecret(page, 'Invitation link');
  await rowOf(page, invitee.email).waitFor();

  const other = await app.open(link.split('#')[1], { as: invitee });
  await button(other, 'Join').click();
  await other.getByText('Your role in this tenant: Analyst').waitFor();
  expect(other.url()).not.toContain('invitation');
  expect(await other.getByRole('main').locator('img').count()).toBe(0);
});

test('a role change shows at once in the tab of the member', async () => {
  const { admin, member } = await newTenant('VIEWER');
  await admin.did('createDashboard', { name: 'Payroll' });
  const theirs = await app.open('/tenant', { as: member });
  await heading(theirs, 'No dashboards yet').waitFor();
  expect(await reasonOf(button(theirs, 'New dashboard'))).toContain('dashboard:create');

  const page = await app.open('/tenant/members', { as: admin });
  await button(rowOf(page, member.username), 'Change role').click();
  await dialogOf(page).getByLabel('Role').selectOption('EDITOR');
  await button(page, 'Save').click();
  await rowOf(page, member.username).getByRole('cell', { name: 'Editor' }).waitFor();

  await heading(theirs, 'Payroll').waitFor();
  expect(await button(theirs, 'New dashboard').isEnabled()).toBe(true);

  await admin.did('changeTenantRole', { userId: member.id, newRole: 'VIEWER' });
  await heading(theirs, 'No dashboards yet').waitFor();
});

test('a deactivated member is told so, and a removed one starts afresh', async () => {
  const { admin, member } = await newTenant('EDITOR');
  const theirs = await app.open('/tenant', { as: member });
  await heading(theirs, 'No dashboards yet').waitFor();
  const page = await app.open('/tenant/members', { as: admin });

  await button(rowOf(page, member.username), 'Deactivate').click();
  await theirs.getByText(/deactivated/).waitFor();

  await button(rowOf(page, member.username), 'Remove').click();
  await button(dialogOf(page), 'Remove').click();
  await rowOf(page, member.username).waitFor({ state: 'detached' });
  await theirs.reload();
  await heading(theirs, 'Create a tenant').waitFor();
});

test('the last admin is told why they keep their role', async () => {
  const { admin } = await newTenant();
  const page = await app.open('/tenant/members', { as: admin });

  await button(page, 'Change role').click();
  await dialogOf(page).getByLabel('Role').selectOption('VIEWER');
  await button(page, 'Save').click();

  expect(await dialogOf(page).getByRole('alert').textContent()).toMatch(/admin/i);
});

test('a key shows its secret once, and rotating or revoking it stops that secret', async () => {
  const { admin } = await newTenant();
  const works = async (secret) =>
    (await app.server.client(secret).send('{ verifyApiKey { isValid } }')).status === 200;
  const page = await app.open('/tenant/api-keys', { as: admin });

  await button(page, 'New key').click();
  await dialogOf(page).getByLabel('Name').fill(MARKUP);
  await button(page, 'Create').click();
  const first = await takeSecret(page, 'Your new API key');
  await rowOf(page, MARKUP).waitFor();
  expect(await works(first)).toBe(true);
  expect(await page.content()).not.toContain(first);

  await button(page, 'Rotate').click();
  await button(dialogOf(page), 'Rotate').click();
  const second = await takeSecret(page, 'Your new API key');
  expect([await works(first), await works(second)]).toEqual([false, true]);

  await rowOf(page, 'Revoked').waitFor();
  await button(page, 'Revoke').click();
  await button(dialogOf(page), 'Revoke').click();
  await rowOf(page, 'Active').waitFor({ state: 'detached' });
  expect(await works(second)).toBe(false);
});

test('a new widget draws bars to scale from zero, and is a table to a screen reader', async () => {
  const { admin } = await newTenant();
  const fields = [
    { name: 'team', type: 'TEXT' },
    { name: 'profit', type: 'NUMBER' },
  ];
  const { entityType } = await admin.did(
    'createEntityType',
    { name: 'Year', fields },
    'entityType { id }',
  );
  for (const data of [
    { team: MARKUP, profit: 75 },
    { team: 'Sales', profit: -25 },
  ]) {
    await admin.did('createRecord', { entityTypeId: entityType.id, data });
  }
  const page = await app.open('/tenant', { as: admin });

  await button(page, 'New dashboard').click();
  await dialogOf(page).getByLabel('Name').fill('Results');
  await button(page, 'Create').click();
  await button(page, 'Add widget').click();
  await dialogOf(page).getByLabel('Title').fill('Profit');
  await dialogOf(page).getByLabel('Figure').selectOption('SUM');
  await dialogOf(page).getByLabel('Chart').selectOption('BAR');
  await button(page, 'Add').click();

  const chart = page.getByRole('table', { name: 'Profit' });
  await chart.waitFor();
  expect(await chart.getByRole('rowheader').allTextContents()).toEqual([MARKUP, 'Sales']);
  expect(await chart.getByRole('cell').allTextContents()).toEqual(['75', '-25']);
  const bars = await chart
    .locator('rect')
    .evaluateAll((all) => all.map((bar) => [bar.getAttribute('x'), bar.getAttribute('width')]));
  expect(bars).toEqual([
    ['25%', '75%'],
    ['0%', '25%'],
  ]);
});

test('a dashboard of another tenant shows its layout, and why there is no more', async () => {
  const page = await app.open('/tenant', { as: 'demo-acme-admin' });

  await page.getByRole('link', { name: 'Globex around the world' }).click();

  await page.getByRole('region', { name: 'Deals by region' }).getByText('Figures hidden').waitFor();
  expect(await reasonOf(button(page, 'Edit'))).toContain('Another tenant shares');
});

test('a VIEWER cannot open a private dashboard by its URL', async () => {
  const analyst = await app.client('demo-acme-analyst');
  const { dashboards } = await analyst.data('{ dashboards(search: "Forecast") { nodes { id } } }');

  const page = await app.open(`/tenant/dashboards/${dashboards.nodes[0].id}`, {
    as: 'demo-acme-viewer',
  });

  await heading(page, 'You may not open this dashboard').waitFor();
  expect(await page.getByRole('main').textContent()).toContain('dashboard:view-private');
});

test('at 380 px the charts and the buttons of a member are in sight', async () => {
  const page = await app.open('/tenant', { as: 'demo-acme-admin', width: 380 });

  await page.getByRole('link', { name: 'Sales' }).click();
  await page.getByRole('table', { name: 'Revenue by region' }).waitFor();
  expect(await sidewaysOverflow(page)).toBe(0);

  await page.getByRole('link', { name: 'Members' }).click();
  const { x, width } = await button(rowOf(page, 'demo-acme-viewer'), 'Remove').boundingBox();
  expect(x + width).toBeLessThan(380);
});
