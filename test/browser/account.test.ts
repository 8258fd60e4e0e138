import { NEW_PASSWORD, useResets } from '../areas/accounts/password-reset-support';
import { eventually, PASSWORD } from '../support/server';
import { useConsole } from './support/console';
import { press, useOpenRooms } from './support/rooms';

const resets = useResets();
const app = useConsole(() => ({
  isDemo: false,
  env: { ...resets.env(), DATABASE_URL: resets.server.databaseUrl },
}));
const newRoom = useOpenRooms(app);

async function submit(page, fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields)) {
    await page.getByLabel(label, { exact: true }).fill(value);
  }
  await page.keyboard.press('Enter');
}

test('a newcomer registers at a guarded page, stays on it, and signs out', async () => {
  const taken = await app.server.account();
  const page = await app.open('/rooms');
  await press(page.getByRole('main'), 'Sign in');
  await press(page, 'Create an account');

  await submit(page, { Email: 'ada@example.com', Username: taken.username, Password: PASSWORD });
  await page
    .getByRole('alert')
    .getByText(/username/i)
    .waitFor();
  await submit(page, { Username: 'ada' });
  await page.getByText('You are in no room yet').waitFor();
  expect(await page.getByRole('region', { name: 'Demo accounts' }).count()).toBe(0);

  await press(page, 'Sign out');
  await page.getByRole('heading', { name: 'Sign in to open Rooms' }).waitFor();
});

test('Escape closes the dialog, and the focus returns to its button', async () => {
  const page = await app.open('/');
  await page.getByRole('button', { name: 'Sign in' }).press('Enter');
  await page.getByLabel('Username or email').and(page.locator(':focus')).waitFor();

  await page.keyboard.press('Escape');

  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await page.locator(':focus').textContent()).toBe('Sign in');
});

test("a forgotten password is replaced by the mail's link, whose token is in no request's URL", async () => {
  const { email, username } = await app.server.account();
  const page = await app.open('/');
  await press(page, 'Sign in');
  await press(page, 'Forgot your password?');
  await submit(page, { Email: email });
  await page.getByText('a link is on its way').waitFor();
  const [, path] = await eventually(() => /#(\S+)/.exec(resets.smtp.mails[0].text));
  const urls = [];
  page.context().on('request', (request) => urls.push(request.url().split('#')[0]));

  const opened = await app.open(path);
  await submit(opened, { 'New password': NEW_PASSWORD });
  await opened.getByRole('heading', { name: 'Your password is changed' }).waitFor();
  expect([...urls, opened.url()].filter((url) => url.includes('token'))).toEqual([]);

  await press(opened.getByRole('main'), 'Sign in');
  await submit(opened, { 'Username or email': username, Password: NEW_PASSWORD });
  await opened.getByRole('banner').getByText(username).waitFor();
});

test('a ban signs an idle tab out, and says why', async () => {
  const { enter, observer } = await newRoom();
  const admin = await app.server.account('ADMIN');
  const page = await enter(observer);
  // A refetch may be under way when the ban lands.
  app.tolerate(/status of 401/);

  await admin.did('banUser', { userId: observer.id });

  await page
    .getByRole('alert')
    .getByText(/You were signed out.*banned/)
    .waitFor();
  expect(await page.getByRole('banner').textContent()).toContain('Not signed in');
});
