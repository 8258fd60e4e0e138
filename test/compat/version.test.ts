import { join } from 'node:path';

test("the project's own files get graphql 17 in these runs", () => {
  const paths = [join(__dirname, '../../src')];
  expect(jest.requireActual(require.resolve('graphql', { paths })).versionInfo.major).toBe(17);
});
