import { eventually } from '../support/server';
import { sidewaysOverflow, useConsole } from './support/console';

const MARKUP = '<img src=x onerror=alert(1)>';

const app = useConsole();

const button = (within, name) => within.getByRole('button', { name, exact: true });
const rowsOf = (page) => page.getByRole('list', { name: 'Events' }).locator('> li');
const hashOf = (page) => new URL(page.url()).hash;

async function openOnlyRow(page) {
  await rowsOf(page).first().waitFor();
  expect(await rowsOf(page).count()).toBe(1);
  await rowsOf(page).locator('summary').click();
  await page.getByText('Stored data').waitFor();
  return rowsOf(page);
}

test('a denial is found by name, and opens to the guard that refused it', async () => {
  const user = await app.server.account();
  await user.mutate('banUser', { userId: user.id });
  const page = await app.open('/audit', { as: 'demo-admin' });

  await page.getByLabel('User', { exact: true }).fill(user.username);
  await page.getByLabel('Verdict').selectOption('Refused');

  expect(hashOf(page)).toBe(`#/audit/platform?user=${user.username}&verdict=REJECTED`);
  const guards = await (
    await openOnlyRow(page)
  )
    .getByRole('list', { name: 'Guards' })
    .textContent();
  expect(guards).toContain('Refused: Mutation.banUser needs the platform capability user:ban');
  expect(guards).toContain('Their platform role did not hold it.');
});

test('a refusal after the guards have passed says so', async () => {
  const admin = await app.server.account('ADMIN');
  await admin.mutate('banUser', { userId: admin.id });

  const page = await app.open(`/audit?user=${admin.username}&verdict=REJECTED`, { as: admin });

  const text = await (await openOnlyRow(page)).textContent();
  expect(text).toContain('Passed: Mutation.banUser');
  expect(text).toMatch(/Its guards passed, but it was refused\..*OWN_ACCOUNT/);
});

test('the trail of a tenant shows its own people and keys by name, and no others', async () => {
  for (const username of ['demo-acme-viewer', 'demo-globex-viewer']) {
    await (await app.client(username)).mutate('createDashboard', { name: 'Mine' });
  }
  const admin = await app.client('demo-acme-admin');
  const { secret } = await admin.did('createApiKey', { name: MARKUP }, 'secret');
  await app.server.client(secret).mutate('createDashboard', { name: 'Mine' });

  const page = await app.open('/audit?verdict=REJECTED', { as: 'demo-acme-admin' });

  await eventually(async () =>
    expect(await rowsOf(page).locator('strong').allTextContents()).toEqual([
      `${MARKUP} (key …${secret.slice(-4)})`,
      'demo-acme-viewer',
    ]),
  );
  await page.getByLabel('User', { exact: true }).fill('onerror');
  await page.keyboard.press('Enter');
  await page.getByText('Showing').waitFor();
  expect(await (await openOnlyRow(page)).textContent()).toContain('closed to this kind of key');
  expect(await page.getByRole('main').locator('img').count()).toBe(0);
});

test('without a filter, allowed reads in a row are one line, which opens to them', async () => {
  const admin = await app.server.account();
  await admin.did('createTenant', { name: 'Initech' });
  for (let count = 0; count < 3; count++) await admin.data('{ entityTypes { totalCount } }');
  await admin.did('createDashboard', { name: 'Mine' });

  const page = await app.open('/audit', { as: admin });

  await rowsOf(page).getByText('createDashboard').waitFor();
  const reads = page.getByText('read entityTypes').filter({ visible: true });
  expect(await reads.count()).toBe(0);
  await rowsOf(page).filter({ hasText: 'entityTypes' }).getByText('3 reads').click();
  expect(await reads.count()).toBe(3);
});

test('the admin of a tenant cannot open the trail of the platform by its URL', async () => {
  const page = await app.open('/audit/platform', { as: 'demo-acme-admin' });

  await page.getByRole('heading', { name: 'You may not open the platform’s trail' }).waitFor();
  expect(await page.getByRole('main').textContent()).toContain('user:manage');
});

test('a name that fits nobody lists nothing, and one that fits several asks who', async () => {
  const page = await app.open(`/audit?user=${encodeURIComponent(MARKUP)}`, { as: 'demo-admin' });
  await page.getByRole('heading', { name: `Nobody is called “${MARKUP}”` }).waitFor();
  expect(await rowsOf(page).count()).toBe(0);

  await page.getByLabel('User', { exact: true }).fill('Globex');
  await page.keyboard.press('Enter');
  await button(page.getByRole('main'), 'demo-globex-analyst').click();

  await rowsOf(page).first().waitFor();
  const names = await rowsOf(page).locator('strong').allTextContents();
  expect(new Set(names)).toEqual(new Set(['demo-globex-analyst']));
});

test('a scope pages on, a row narrows to its subject, and Back undoes that, at 380 px', async () => {
  const page = await app.open('/audit?scope=tenant', { as: 'demo-admin', width: 380 });
  await button(page, 'Show more').click();
  await rowsOf(page).nth(49).waitFor();
  expect(await rowsOf(page).filter({ hasNotText: 'Tenant' }).count()).toBe(0);

  await rowsOf(page).filter({ hasText: 'updateDashboard' }).first().locator('summary').click();
  await button(page, 'Only this subject').waitFor();
  expect(await sidewaysOverflow(page)).toBe(0);
  await button(page, 'Only this subject').click();
  await rowsOf(page).first().waitFor();
  expect(hashOf(page)).toMatch(/subject=[\da-f-]{36}&scope=tenant/);
  expect(await rowsOf(page).count()).toBeLessThan(25);

  await page.goBack();
  await rowsOf(page).nth(24).waitFor();
  expect(await page.getByLabel('Subject').inputValue()).toBe('');
});
