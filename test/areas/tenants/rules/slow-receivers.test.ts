import {
  pauseAfter,
  retryDelay,
  seriesOf,
} from '../../../../src/areas/tenants/rules/delivery/schedule';
import { LANES } from '../../../../src/database/queue/task';
import { eventually, useServer } from '../../../support/server';
import { newTenant } from '../support';
import { useReceiver } from './receiver';
import { wire } from './support';

const receiver = useReceiver();
const server = useServer({
  env: { USHER_PRIVATE_WEBHOOKS: '127.0.0.1/32', USHER_WEBHOOK_TIMEOUT_SECONDS: '1' },
});

test("a receiver that timed out no longer holds up its own tenant's other webhooks", async () => {
  const { ADMIN } = await newTenant(server);
  const [silent, prompt] = [receiver.endpoint(() => {}), receiver.endpoint()];
  const [slow, other] = [await wire(ADMIN, silent.url), await wire(ADMIN, prompt.url)];
  await Promise.all(Array.from({ length: 15 }, () => slow.write()));

  await other.write();
  await other.logs({ status: 'DELIVERED' });
  expect(silent.requests.length).toBeLessThan(15);
  await eventually(async () =>
    expect((await slow.log()).map(({ failure }) => failure)).toContain('TIMED_OUT'),
  );
});

test('the slow receivers of any number of tenants hold at most half of the lane', () => {
  const series = Array.from({ length: 200 }, () => seriesOf(crypto.randomUUID(), true));
  expect(new Set(series).size).toBeLessThanOrEqual(LANES.network / 2);
});

test('ten attempts span three days, each up to a fifth later than the schedule says', () => {
  const seconds = [5, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400];
  for (const [index, least] of seconds.entries()) {
    expect(retryDelay(index + 1)).toBeGreaterThanOrEqual(least * 1000);
    expect(retryDelay(index + 1)).toBeLessThanOrEqual(least * 1200);
  }
  expect(retryDelay(10)).toBeNull();
});

test.each([
  [503, '120', 120],
  [503, '9'.repeat(20), 3600],
  [503, 'Fri, 01 Jan 2100 00:00:00 GMT', 3600],
  [503, 'soon', 0],
  [429, 'Thu, 01 Jan 2015 00:00:00 GMT', 30],
  [502, undefined, 30],
  [500, undefined, 0],
])('the pause after %i with Retry-After %s is bounded', (status, retryAfter, seconds) => {
  expect(pauseAfter({ status, body: '', retryAfter })).toBe(seconds * 1000);
});
