import { outcome } from '../../support/rooms';
import { PASSWORD, useServer } from '../../support/server';

const ORIGIN = 'https://app.example.com';
const server = useServer({ env: { USHER_CORS_ORIGINS: ORIGIN } });
const proxied = useServer(() => ({
  env: { DATABASE_URL: server.databaseUrl, USHER_PUBLIC_URL: 'https://example.com/usher/' },
}));

// Each is a whole picture of one pixel.
const PICTURES = Object.entries({
  'image/png':
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==',
  'image/jpeg': `/9j/2wBDAAEB${'AQEB'.repeat(20)}AQH/yQALCAABAAEBAREA/9oACAEBAAA/AP/Z`,
  'image/webp': 'UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==',
}).map(([type, base64]) => [type, Buffer.from(base64, 'base64')]);
const [[, PNG]] = PICTURES;
const MAX_BYTES = 2 * 1024 * 1024;

let person;
beforeAll(async () => (person = await server.account()));

async function uploadUrl(client = person) {
  return (await client.did('createAvatarUpload', { contentType: 'image/png' }, 'uploadUrl'))
    .uploadUrl;
}

async function put(url, body, headers = { 'content-type': 'image/png' }) {
  const response = await fetch(url, { method: 'PUT', body, headers });
  const { errors } = await response.json();
  return errors ? `${response.status} ${errors[0].extensions.reason}` : response.status;
}

const avatarUrl = async (client = person) =>
  (await client.data('{ viewer { avatarUrl } }')).viewer.avatarUrl;
const padded = (length) => Buffer.concat([PNG], length);

test.each(PICTURES)('%s is judged by its content, and served as that', async (type, content) => {
  expect(await put(await uploadUrl(), content, { 'content-type': 'application/json' })).toBe(200);

  const response = await fetch(await avatarUrl());
  expect(Buffer.from(await response.arrayBuffer())).toEqual(content);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': type,
    'x-content-type-options': 'nosniff',
  });
});

test('others see the picture, a new one ends the old URL, and it can be removed', async () => {
  const [owner, other] = [await server.account(), person];
  expect(await avatarUrl(owner)).toBeNull();
  await put(await uploadUrl(owner), PNG, {});
  const { user } = await other.data(`{ user(id: "${owner.id}") { avatarUrl } }`);
  expect((await fetch(user.avatarUrl)).status).toBe(200);

  await put(await uploadUrl(owner), PNG);
  const second = await avatarUrl(owner);
  const { removeAvatar } = await owner.data('mutation { removeAvatar { viewer { avatarUrl } } }');

  expect(removeAvatar.viewer.avatarUrl).toBeNull();
  for (const url of [user.avatarUrl, second, `${server.url}/avatars/no-id`]) {
    expect((await fetch(url)).status).toBe(404);
  }
});

test.each([
  [
    'an SVG',
    '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>',
    '415 NOT_AN_IMAGE',
  ],
  ['a GIF', 'GIF89a\x01\0\x01\0\0\0\0;', '415 NOT_AN_IMAGE'],
  ['a sound in a RIFF file', 'RIFF\x24\0\0\0WAVEfmt ', '415 NOT_AN_IMAGE'],
  ['nothing', undefined, '415 NOT_AN_IMAGE'],
  ['a byte too many', padded(MAX_BYTES + 1), '413 IMAGE_TOO_LARGE'],
])('%s is refused, and leaves the URL and the old picture', async (_, body, refusal) => {
  const [url, before] = [await uploadUrl(), await avatarUrl()];

  expect(await put(url, body)).toBe(refusal);

  expect(await avatarUrl()).toBe(before);
  expect(await put(url, padded(MAX_BYTES))).toBe(200);
});

test('another type is refused when the URL is asked for', async () => {
  const asked = person.mutate('createAvatarUpload', { contentType: 'image/svg+xml' });
  expect(await outcome(asked)).toBe('BAD_USER_INPUT/INVALID_INPUT');
});

test('a URL takes one PUT, also when several race', async () => {
  const url = await uploadUrl();
  const results = await Promise.all([1, 2, 3, 4].map(() => put(url, PNG)));
  expect(results.sort()).toEqual([200, ...Array(3).fill('403 UPLOAD_URL_INVALID')]);
});

test('a URL that is changed or old is refused, and its token is no access token', async () => {
  const url = await uploadUrl();
  const token = new URL(url).searchParams.get('token');
  const asBearer = server.client(token).send('{ viewer { id } }');
  expect(await outcome(asBearer)).toBe('UNAUTHENTICATED/TOKEN_INVALID');
  for (const forged of [url.slice(0, -6), url.replace(token, person.token), url.split('?')[0]]) {
    expect(await put(forged, PNG)).toBe('403 UPLOAD_URL_INVALID');
  }

  await server.sql(`UPDATE avatar_uploads SET expires_at = now() - interval '1 second'`);
  expect(await put(url, PNG)).toBe('403 UPLOAD_URL_INVALID');
});

test('a ban holds for a URL that was given before it', async () => {
  const [banned, admin] = [await server.account(), await server.account('ADMIN')];
  const url = await uploadUrl(banned);
  await admin.did('banUser', { userId: banned.id, reason: 'Spam' });

  expect(await put(url, PNG)).toBe('401 ACCOUNT_BANNED');
  const events = await server.events(`type LIKE '%.uploadAvatar.%' AND user_id = $1`, [banned.id]);
  expect(events.map(({ type }) => type)).toEqual(['platform.uploadAvatar.rejected']);
});

test('the picture and the open URLs go with their account', async () => {
  const leaver = await server.account();
  await put(await uploadUrl(leaver), PNG);
  const [picture, open] = [await avatarUrl(leaver), await uploadUrl(leaver)];

  await leaver.did('deleteAccount', { password: PASSWORD });

  expect([(await fetch(picture)).status, await put(open, PNG)]).toEqual([
    404,
    '403 UPLOAD_URL_INVALID',
  ]);
  expect(await server.sql('SELECT FROM avatars WHERE user_id = $1', [leaver.id])).toEqual([]);
});

test('URLs begin with the public one, and a listed origin may PUT', async () => {
  expect(await uploadUrl(proxied.client(person.token))).toMatch(
    /^https:\/\/example.com\/usher\/avatars\?/,
  );

  const headers = { origin: ORIGIN, 'access-control-request-method': 'PUT' };
  const preflight = await fetch(await uploadUrl(), { method: 'OPTIONS', headers });
  expect(Object.fromEntries(preflight.headers)).toMatchObject({
    'access-control-allow-origin': ORIGIN,
    'access-control-allow-methods': 'PUT',
  });
});
