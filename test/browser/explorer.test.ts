import { DEFAULT_CONFIG } from '../../src/server/config';
import { newRoom } from '../support/rooms';
import { eventually } from '../support/server';
import { sidewaysOverflow, useConsole } from './support/console';
import { previewOf, resultOf, run, write } from './support/explorer';

const example = (page, title) =>
  page.getByRole('region', { name: 'Examples' }).getByRole('button', { name: title });

describe('with introspection', () => {
  const app = useConsole();

  test('the preview follows the account, and agrees with the run', async () => {
    const page = await app.open('/explorer');
    await previewOf(page).getByText('Sign in to use this field.').first().waitFor();

    await page.getByRole('button', { name: 'demo-observer' }).click();
    await previewOf(page).getByText('Every guard passes').waitFor();
    await example(page, 'A field for hosts').click();
    await previewOf(page).locator('summary', { hasText: 'participant:invite' }).waitFor();
    expect(await page.locator('.preview-refused').allTextContents()).toEqual(['inviteCode']);

    await run(page);
    await resultOf(page).getByText('MISSING_CAPABILITY').waitFor();
  });

  test('it follows the typing and the cursor, and shows the guards of each field', async () => {
    const page = await app.open('/explorer', { as: 'demo-observer' });
    const preview = previewOf(page);

    await write(page, '{ viewer { nmae } }');
    await preview.getByText('It would not start. Cannot query field "nmae"').waitFor();
    await write(page, 'query A { viewer { id } }\nquery B { users { totalCount } }');
    await preview.locator('summary', { hasText: 'user:list' }).waitFor();
    await page.keyboard.press('ControlOrMeta+Home');
    await preview.getByText('Every guard passes').waitFor();

    await preview.getByLabel('All fields').check();
    await preview.locator('summary').first().click();
    await preview.getByText('Query.viewer requires being signed in.').waitFor();
    await preview.getByRole('link', { name: 'Who may use Query.viewer?' }).click();
    await page.getByRole('button', { name: 'Query.viewer, signed out: Refused' }).waitFor();
  });

  test('a subscription runs as the signed-in user', async () => {
    const host = await app.server.account();
    const { roomId } = await newRoom(host);
    const page = await app.open('/explorer', { as: host });
    await write(page, `subscription { chatMessageSent(roomId: "${roomId}") { text } }`);
    await previewOf(page).getByText('Every guard passes').waitFor();
    await run(page);

    await eventually(async () => {
      await host.did('sendChatMessage', { roomId, text: 'Ahoy' });
      expect(await resultOf(page).textContent()).toContain('Ahoy');
    });
  });

  test('x-tenant-id takes a SUPERADMIN to another tenant, in a subscription too', async () => {
    const [admin, { id: userId }] = await Promise.all(
      ['demo-globex-admin', 'demo-globex-viewer'].map(app.client),
    );
    const { tenant } = await admin.data('{ tenant { id } }');
    const page = await app.open('/explorer', { as: 'demo-superadmin' });
    await page.getByRole('button', { name: 'Headers', exact: true }).click();
    await write(page, JSON.stringify({ 'x-tenant-id': tenant.id }), '.graphiql-editor-tool');

    await write(page, '{ tenant { name } }');
    await run(page);
    await resultOf(page).getByText('Globex').waitFor();

    await write(page, 'subscription { tenantRoleChanged { previousRole } }');
    await run(page);
    await eventually(async () => {
      await admin.did('changeTenantRole', { userId, newRole: 'EDITOR' });
      await admin.did('changeTenantRole', { userId, newRole: 'VIEWER' });
      expect(await resultOf(page).textContent()).toMatch(/EDITOR|VIEWER/);
    });
  });

  test('at 380 px the panes stack and scroll together, and nothing overflows', async () => {
    const page = await app.open('/explorer', { width: 380 });
    await previewOf(page).getByText('1 refused').waitFor();
    const { x, width } = await previewOf(page).boundingBox();

    const editorTop = async () => (await page.locator('.view-lines').first().boundingBox()).y;
    const before = await editorTop();
    await resultOf(page).scrollIntoViewIfNeeded();

    expect(await editorTop()).toBeLessThan(before);
    expect(x + width).toBeLessThanOrEqual(380);
    expect(await sidewaysOverflow(page)).toBe(0);
  });
});

describe('with tenants alone, and no introspection', () => {
  const app = useConsole({
    config: { ...DEFAULT_CONFIG, areas: ['tenants'] },
    env: { USHER_INTROSPECTION: 'off' },
  });

  test('it says so, offers only the examples that fit, and still runs them', async () => {
    const page = await app.open('/explorer', { as: 'demo-acme-admin' });
    await page.getByText('Introspection is off on this server.').waitFor();

    await example(page, 'My tenant').click();
    await run(page);

    await resultOf(page).getByText('Acme').first().waitFor();
    expect(await example(page, /room|workspace/i).count()).toBe(0);
    expect(await previewOf(page).count()).toBe(0);
  });
});
