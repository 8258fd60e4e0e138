import { readBuiltInSettings } from '../../src/areas/application/settings';

test('metrics, other origins, proxies and retention are off unless they are set', () => {
  expect(readBuiltInSettings({})).toMatchObject({
    metricsToken: undefined,
    corsOrigins: [],
    trustedProxies: [],
    auditRetentionDays: undefined,
  });
});

test.each(
  Object.entries({
    USHER_METRICS_TOKEN: ['short', 'long enough, but with spaces'],
    USHER_AUDIT_RETENTION_DAYS: ['0', '-1', '30d', '1.5', '36501'],
    USHER_CORS_ORIGINS: [
      'app.example.com',
      'localhost:5173',
      'https://app.example.com/path',
      'https://*.example.com',
      'https://a.example.com https://b.example.com',
      'null',
    ],
    USHER_TRUSTED_PROXIES: ['true', '1', 'proxy.example.com', '0.0.0.0/0', '::/0', '10.0.0.0/33'],
  }).flatMap(([variable, values]) => values.map((value) => [variable, value])),
)('%s=%s stops start-up', (variable, value) => {
  expect(() => readBuiltInSettings({ [variable]: value })).toThrow(
    new RegExp(`^${variable} must .*\\.$`),
  );
});
