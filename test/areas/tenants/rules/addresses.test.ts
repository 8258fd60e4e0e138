import {
  isPermitted,
  spellsRefusedAddress,
} from '../../../../src/areas/tenants/rules/delivery/addresses';
import { readBuiltInSettings } from '../../../../src/areas/application/settings';

// Pure functions only: nothing in this file opens a connection.

const NOT_PUBLIC = `0.0.0.0 10.0.0.1 100.64.0.1 127.0.0.1 127.255.255.254 169.254.0.1 172.16.0.1
  172.31.255.255 192.0.0.1 192.0.2.1 192.168.1.1 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255
  :: ::1 fe80::1 fe80::1%eth0 fc00::1 fd12:3456::1 fec0::1 ff02::1 2001:db8::1 4000::1
  ::ffff:127.0.0.1 ::ffff:a00:1 ::7f00:1 ::ffff:0:a00:1 64:ff9b::a00:1 64:ff9b:1::1
  2002:7f00:1::1 2001::1`.split(/\s+/);

const PUBLIC = '11.0.0.1 172.15.255.255 172.32.0.1 2600::1 ::ffff:11.0.0.1 64:ff9b::b00:1';

const rangesOf = (value) =>
  readBuiltInSettings({ USHER_PRIVATE_WEBHOOKS: value }).privateWebhookRanges;

test.each(NOT_PUBLIC)('%s is refused unless the operator allows it', (address) => {
  expect(isPermitted(address, rangesOf(undefined))).toBe(false);
  expect(isPermitted(address, rangesOf('off'))).toBe(false);
  expect(isPermitted(address, rangesOf('on'))).toBe(true);
});

test.each(PUBLIC.split(' '))('%s is public', (address) => {
  expect(isPermitted(address, [])).toBe(true);
});

test('what is no address is refused even when everything is allowed', () => {
  expect(isPermitted('example', rangesOf('on'))).toBe(false);
});

test("the operator's ranges open those addresses and no others", () => {
  const ranges = rangesOf('10.1.0.0/16, fd00::/16');
  const asked = ['10.1.2.3', '::ffff:10.1.2.3', 'fd00::1', '10.2.0.1', 'fd01::1', '127.0.0.1'];
  expect(asked.filter((address) => isPermitted(address, ranges))).toEqual(asked.slice(0, 3));
});

test.each(['10.1.0.0', '10/8', 'intranet', '10.0.0.0/33'])('%j is no setting', (value) => {
  expect(() => rangesOf(value)).toThrow(/USHER_PRIVATE_WEBHOOKS.*ranges such as/s);
});

test.each([
  '2130706433',
  '0x7f.1',
  '0177.0.0.1',
  '127.1',
  '127.0.0.1.',
  '[::1]',
  '[::ffff:7f00:1]',
])('loopback is recognized in a URL as %s', (host) => {
  expect(spellsRefusedAddress(new URL(`http://${host}/`), [])).toBe(true);
});
