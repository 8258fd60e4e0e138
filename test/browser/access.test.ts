import { eventually } from '../support/server';
import { sidewaysOverflow, useConsole } from './support/console';

const cell = (page, name) => page.getByRole('button', { name, exact: true });
const rowsOf = (page) => page.getByRole('rowheader').locator('code').allTextContents();
const focused = (page) => page.evaluate(() => document.activeElement.getAttribute('aria-label'));

describe('with introspection', () => {
  const app = useConsole();

  test('a newcomer searches by capability, and a cell says why an observer may not edit', async () => {
    const page = await app.open('/access');
    await page
      .getByRole('navigation', { name: 'Scopes' })
      .getByRole('link', { name: 'Room' })
      .click();
    await page.getByRole('searchbox').fill('CODE:EDIT editcode');
    await eventually(async () => expect((await rowsOf(page))[0]).toBe('Mutation.editCode'));
    await cell(page, 'Mutation.editCode, CANDIDATE: Allowed').waitFor();

    await cell(page, 'Mutation.editCode, OBSERVER: Refused').click();

    const dialog = page.getByRole('dialog', { name: 'Mutation.editCode' });
    await dialog.getByText('Refused for the room role OBSERVER.').waitFor();
    expect(await dialog.getByRole('listitem').textContent()).toMatch(
      /code:edit.*CANDIDATE.*MISSING_CAPABILITY/,
    );
  });

  test('the keyboard alone reaches a cell, opens it, and returns to it', async () => {
    const page = await app.open('/access/room?search=Mutation.+participant:');
    await page.getByRole('searchbox').focus();
    const [first, second] = await rowsOf(page);

    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowUp');
    expect(await focused(page)).toBe(`${first}, signed out: Refused`);
    for (const key of ['ArrowDown', 'End', 'Home', 'ArrowRight', 'Enter'])
      await page.keyboard.press(key);
    await page
      .getByRole('dialog', { name: second })
      .getByText('someone outside the room')
      .waitFor();
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });

    expect(await focused(page)).toBe(`${second}, non-member: Refused`);
    await page.keyboard.press('Tab');
    expect(await focused(page)).toBe(null);
  });

  test('an explanation has an address, and a wrong one is told so as text', async () => {
    const page = await app.open('/access/platform?row=User.email&column=USER');
    await page.getByText('It also takes being the account that it belongs to.').waitFor();

    const wrong = await app.open('/access/platform?row=<img src=x>&column=USER');
    await wrong.getByRole('dialog', { name: '<img src=x>' }).getByText('no such row').waitFor();
  });

  test('a search that finds nothing leads to the tables where it would', async () => {
    const page = await app.open('/access/room?search=apiKey:manage');

    await page.getByRole('link', { name: 'Look in Tenant' }).click();

    await cell(page, 'Query.apiKeys, ADMIN: Allowed').waitFor();
  });

  test('a long table shows more on request', async () => {
    const page = await app.open('/access');
    await page.getByRole('button', { name: 'Show more' }).click();
    await eventually(async () => expect(await rowsOf(page)).toHaveLength(200));
  });

  test('at 380 px every column of the widest table is in view', async () => {
    const page = await app.open('/access/tenant', { width: 380 });
    const last = await page.getByRole('row').nth(1).getByRole('button').last().boundingBox();

    expect(last.x + last.width).toBeLessThanOrEqual(380);
    expect(last.width).toBeGreaterThanOrEqual(24);
    expect(await sidewaysOverflow(page)).toBe(0);
  });
});

describe('without introspection', () => {
  const app = useConsole({ env: { USHER_INTROSPECTION: 'off' } });

  test('the page says so, and shows no table', async () => {
    const page = await app.open('/access');
    await page.getByRole('heading', { name: 'This server does not describe its schema' }).waitFor();
    expect(await page.getByRole('grid').count()).toBe(0);
  });
});
