import { sidewaysOverflow, useConsole } from './support/console';

const MARKUP = '<img src=x onerror=alert(1)>';
const REQUEST = 'request { id status subjectId }';

const app = useConsole();

const button = (within, name) => within.getByRole('button', { name, exact: true });
const cardOf = (page, name) => page.getByRole('region', { name, exact: true });
const ask = async (client, name, input) => (await client.did(name, input, REQUEST)).request;
const propose = (client, name, input) => ask(client, name, { ...input, source: 'AI_PROPOSAL' });

async function newWorkspace(role = 'EDITOR') {
  const [owner, member] = [await app.server.account(), await app.server.account()];
  const { workspace } = await owner.did('createWorkspace', { name: 'Launch' }, 'workspace { id }');
  const workspaceId = workspace.id;
  await ask(owner, 'addWorkspaceMember', { workspaceId, userId: member.id, role });
  const note = { workspaceId, type: 'note', title: 'Plan', content: 'Ship on Monday at noon' };
  const { subjectId: entityId } = await ask(owner, 'createEntity', note);
  const content = async () =>
    (await owner.data('query ($entityId: ID!) { entity(id: $entityId) { content } }', { entityId }))
      .entity.content;
  return { owner, member, workspaceId, entityId, content };
}

test('a proposal arrives live with before and after, and approving it makes the change', async () => {
  const { owner, member, entityId, content } = await newWorkspace();
  const page = await app.open('/approvals', { as: owner });
  await page.getByText('Nothing is waiting for you').waitFor();

  await propose(member, 'updateEntity', { entityId, content: 'Ship on Friday at noon' });

  const card = cardOf(page, 'Update note “Plan”');
  expect(await card.locator('del').textContent()).toBe('Monday');
  expect(await card.locator('ins').textContent()).toBe('Friday');
  expect(await content()).toBe('Ship on Monday at noon');

  await button(card, 'Approve').click();

  await card.getByText('The change is made.').waitFor();
  expect(await content()).toBe('Ship on Friday at noon');
});

test('a rejection changes nothing, and its proposer sees the note at once', async () => {
  const { owner, member, workspaceId, entityId, content } = await newWorkspace();
  await propose(member, 'updateEntity', { entityId, content: 'Never ship' });
  const theirs = await app.open('/approvals', { as: member });
  const page = await app.open('/approvals', { as: owner });
  await app.server.listening(`proposals:${workspaceId}`, 2);

  await button(page, 'Reject').click();
  await page.getByLabel('Note', { exact: true }).fill('We have promised it.');
  await button(page.getByRole('dialog'), 'Reject').click();

  await theirs.getByText(`${owner.username} rejected: We have promised it.`).waitFor();
  expect(await content()).toBe('Ship on Monday at noon');
});

test('a proposal whose subject has changed ends as a conflict, with its reason', async () => {
  const { owner, member, entityId, content } = await newWorkspace();
  await propose(member, 'updateEntity', { entityId, content: 'Ship on Friday' });
  await ask(owner, 'updateEntity', { entityId, content: 'Shipped' });
  const page = await app.open('/approvals', { as: owner });

  await button(page, 'Approve').click();

  await page.getByText('Conflict', { exact: true }).waitFor();
  expect(await page.getByRole('alert').textContent()).toContain('Its subject has changed');
  expect(await content()).toBe('Shipped');
});

test('an approver who has lost the right is told why, and the buttons follow', async () => {
  app.tolerate(/status of 403/);
  const { owner, member, workspaceId, entityId } = await newWorkspace();
  await propose(member, 'updateEntity', { entityId, content: 'Ship on Friday' });
  const page = await app.open('/approvals', { as: member });
  await button(page, 'Approve').waitFor();
  await ask(owner, 'changeWorkspaceRole', { workspaceId, userId: member.id, role: 'VIEWER' });

  await button(page, 'Approve').click();

  expect(await page.getByRole('alert').textContent()).toContain('entity:update');
  await page.getByRole('button', { name: 'Approve', disabled: true }).waitFor();
});

test('an editor may decide a rewording of their own message', async () => {
  const { member, workspaceId } = await newWorkspace();
  const message = await ask(member, 'createConversationMessage', { workspaceId, text: 'Helo' });
  await propose(member, 'updateConversationMessage', { messageId: message.subjectId, text: 'Hi' });
  const page = await app.open('/approvals', { as: member });

  await button(cardOf(page, 'Update message'), 'Approve').click();

  await page.getByText('The change is made.').waitFor();
});

test('personal proposals stand beside those of workspaces, as text, also at 380 px', async () => {
  const { owner, member, workspaceId } = await newWorkspace();
  const long = MARKUP + 'x'.repeat(300);
  await propose(owner, 'createEntity', { type: 'note', title: MARKUP, content: long });
  await propose(owner, 'changeWorkspaceRole', { workspaceId, userId: member.id, role: 'ADMIN' });

  const page = await app.open('/approvals', { as: owner, width: 380 });

  await cardOf(cardOf(page, 'Launch'), `Update member “${member.username}”`).waitFor();
  const personal = cardOf(cardOf(page, 'Personal'), `Create note “${MARKUP}”`);
  expect(await personal.textContent()).toContain(long);
  expect(await page.getByRole('main').locator('img').count()).toBe(0);
  expect(await sidewaysOverflow(page)).toBe(0);
});

test('an agent token shows its secret once, and revoking it stops that secret', async () => {
  const page = await app.open('/approvals/agent-tokens', { as: await app.server.account() });
  const dialog = page.getByRole('dialog');

  await button(page, 'New token').click();
  await dialog.getByLabel('Name').fill('Assistant');
  await button(dialog, 'Create').click();
  const secret = await dialog.locator('.secret code').textContent();
  await button(dialog, 'Done').click();
  await button(page, 'Revoke').waitFor();
  const read = () => app.server.client(secret).send('{ workspaces { totalCount } }');
  expect((await read()).status).toBe(200);
  expect(await page.content()).not.toContain(secret);

  await button(page, 'Revoke').click();
  await button(dialog, 'Revoke').click();
  await page.getByText('Revoked', { exact: true }).waitFor();
  expect((await read()).status).toBe(401);
});
