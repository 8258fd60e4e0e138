import { chromium, type Page } from 'playwright-core';
import { PASSWORD, useServer, type TestOptions } from '../../support/server';
import { findChromium } from './chromium';

const WAIT_MS = 30_000;

/** A demo account's username, or an account from `server.account()`. */
type Person = string | { username: string };

interface TabOptions {
  as?: Person;
  width?: number;
  colorScheme?: 'light' | 'dark';
}

const credentialsOf = (person: Person) =>
  typeof person === 'string' ? [person, 'usher-demo'] : [person.username, PASSWORD];

export async function signIn(page: Page, person: Person) {
  const [username, password] = credentialsOf(person);
  await page.getByRole('banner').getByRole('button', { name: 'Sign in' }).click();
  await page.getByLabel('Username or email').fill(username);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.keyboard.press('Enter');
  await page.getByRole('banner').getByText(username).waitFor();
}

/**
 * A browser on a server's built console, for the tests of one file. A test's tabs share one
 * browser profile. It fails if one of them logs an error or asks another origin.
 */
export function useBrowser(server: { url: string }) {
  let browser;
  let context;
  let faults: string[];
  let expected: RegExp[];

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium() });
  });
  afterAll(() => browser?.close());

  beforeEach(async () => {
    [faults, expected] = [[], []];
    context = await browser.newContext();
    context.setDefaultTimeout(WAIT_MS);
    context.on('weberror', (thrown) => faults.push(`Thrown: ${thrown.error().stack}`));
    context.on('console', (message) => {
      if (message.type() === 'error') faults.push(`Logged: ${message.text()}`);
    });
    context.on('request', (request) => checkOrigin(request.url()));
    context.on('page', (page) => page.on('websocket', (socket) => checkOrigin(socket.url())));
  });
  afterEach(async () => {
    const unexpected = faults.filter((fault) => !expected.some((pattern) => pattern.test(fault)));
    await context.close();
    expect(unexpected).toEqual([]);
  });

  function checkOrigin(url: string) {
    const { host } = new URL(url);
    if (host && host !== new URL(server.url).host) faults.push(`Asked another origin: ${url}`);
  }

  return {
    /** A new tab at a path such as `/rooms`. */
    async open(path: string, { as, width = 1280, colorScheme }: TabOptions = {}): Promise<Page> {
      const page = await context.newPage();
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme });
      await page.goto(`${server.url}/#${path}`);
      if (as) await signIn(page, as);
      return page;
    },

    /** Lets this test log such an error. Chromium logs each HTTP status of 400 or more. */
    tolerate(pattern: RegExp) {
      expected.push(pattern);
    },
  };
}

/** A demo server, and a browser on its console. */
export function useConsole(options: TestOptions | (() => TestOptions) = {}) {
  const server = useServer(() => ({
    isDemo: true,
    ...(typeof options === 'function' ? options() : options),
  }));
  return {
    ...useBrowser(server),
    server,

    /** An API client, to arrange what a test needs. */
    async client(demoUsername: string) {
      const [identifier, password] = credentialsOf(demoUsername);
      const login = await server
        .client()
        .did('login', { identifier, password }, 'accessToken user { id }');
      return Object.assign(server.client(login.accessToken), { id: login.user.id });
    },
  };
}

/** How far the page can be scrolled sideways, which it never should. */
export function sidewaysOverflow(page: Page) {
  return page.evaluate(() =>
    Math.max(
      ...[...document.querySelectorAll('html, main')].map(
        (box) => box.scrollWidth - box.clientWidth,
      ),
    ),
  );
}
