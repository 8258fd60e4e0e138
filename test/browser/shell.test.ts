import { DEFAULT_CONFIG } from '../../src/server/config';
import { sidewaysOverflow, useConsole } from './support/console';
import { editorOf, press } from './support/rooms';

const linksOf = async (page) => {
  const navigation = page.getByRole('navigation', { name: 'Pages' });
  await navigation.waitFor();
  return navigation.getByRole('link').allTextContents();
};

describe('with every area', () => {
  const app = useConsole();

  test('all that the start page loads stays under 1 MB, before compression', async () => {
    const page = await app.open('/');
    await page.getByRole('heading', { name: 'The schema says who may do what.' }).waitFor();

    const sizes = await page.evaluate(() =>
      performance.getEntriesByType('resource').map((entry) => entry.decodedBodySize),
    );
    const total = sizes.reduce((sum, size) => sum + size);

    expect(total).toBeGreaterThan(100_000);
    expect(total).toBeLessThan(1_000_000);
  });

  test('the navigation lists every page, and the explorer loads on its own', async () => {
    const page = await app.open('/');
    expect(await linksOf(page)).toEqual([
      'Start',
      'Explorer',
      'Access',
      'Rooms',
      'Tenant',
      'Approvals',
      'Audit',
    ]);

    await page.getByRole('link', { name: 'Explorer', exact: true }).click();

    await page.locator('.monaco-editor').first().waitFor();
    expect(await page.title()).toBe('Explorer · Usher');
  });

  test('a VIEWER cannot open the audit trail by its URL, and is told what it takes', async () => {
    const page = await app.open('/audit', { as: 'demo-acme-viewer' });

    await page.getByRole('heading', { name: 'You may not open Audit' }).waitFor();
    expect(await page.getByRole('main').textContent()).toContain('audit:view');
  });

  test('a new tenant role unlocks and locks a page without a reload', async () => {
    const [admin, { id: userId }] = await Promise.all(
      ['demo-globex-admin', 'demo-globex-viewer'].map(app.client),
    );
    const page = await app.open('/', { as: 'demo-globex-viewer' });
    const audit = page.getByRole('link', { name: 'Audit', exact: true });
    const locked = audit.and(page.getByTitle('audit:view'));
    await locked.waitFor();

    await admin.did('changeTenantRole', { userId, newRole: 'ADMIN' });
    await locked.waitFor({ state: 'detached' });
    await admin.did('changeTenantRole', { userId, newRole: 'VIEWER' });

    await locked.waitFor();
  });

  test('one click switches account, two tabs are two people, and a reload keeps each', async () => {
    const [one, other] = [await app.open('/'), await app.open('/', { as: 'demo-observer' })];

    await one.getByRole('button', { name: 'demo-admin' }).click();
    await one.getByText('user:ban').waitFor();
    await Promise.all([one.reload(), other.reload()]);

    expect(await one.getByRole('banner').textContent()).toContain('demo-admin');
    expect(await other.getByRole('banner').textContent()).toContain('demo-observer');
  });

  test('a demo account is described while it has the focus, or is signed in', async () => {
    const page = await app.open('/', { as: 'demo-acme-editor' });
    const accounts = page.getByRole('region', { name: 'Demo accounts' });
    await accounts.getByText('EDITOR of the tenant Acme').waitFor();

    await accounts.getByRole('button', { name: 'demo-globex-viewer' }).focus();

    await accounts.getByText('VIEWER of the tenant Globex').waitFor();
  });

  test('the tour names each next step, until the editor of the observer is alive', async () => {
    const first = await app.open('/');
    await press(first, 'Start as the observer');
    expect(await editorOf(first).isDisabled()).toBe(true);

    const [second] = await Promise.all([
      first.context().waitForEvent('page'),
      first.getByRole('link', { name: 'open a second tab' }).click(),
    ]);
    await press(second, 'Continue as the host');
    await second.getByText('make demo-observer the candidate').waitFor();
    await second.getByLabel('Role of demo-observer').selectOption('Candidate');

    await editorOf(first).fill('// alive');
    await press(first, 'End the tour');
    await first.getByText('An observer may not edit').waitFor({ state: 'detached' });
  });

  test('at 380 px nothing overflows, and the menu leads to the pages', async () => {
    const page = await app.open('/', { as: 'demo-globex-analyst', width: 380 });
    await page.getByText('What you hold').waitFor();
    expect(await sidewaysOverflow(page)).toBe(0);

    await page.getByRole('button', { name: 'Menu' }).click();
    await page.getByRole('link', { name: 'Rooms', exact: true }).click();

    await page.getByRole('heading', { name: 'Rooms', exact: true }).waitFor();
  });

  test('a chosen theme wins over that of the system, also after a reload', async () => {
    const page = await app.open('/', { colorScheme: 'light' });

    await page.getByLabel('Theme').selectOption('dark');
    await page.reload();

    expect(await page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe('dark');
  });
});

describe('with rooms alone, and no introspection', () => {
  const app = useConsole({
    config: { ...DEFAULT_CONFIG, areas: ['rooms'] },
    env: { USHER_INTROSPECTION: 'off' },
  });

  test('the pages of the other areas do not exist', async () => {
    const page = await app.open('/tenant', { as: 'demo-admin' });

    await page.getByRole('heading', { name: 'No such page' }).waitFor();
    expect(await linksOf(page)).toEqual(['Start', 'Explorer', 'Access', 'Rooms', 'Audit']);
  });
});
