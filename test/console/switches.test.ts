import { DEFAULT_CONFIG } from '../../src/server/config';
import { useServer } from '../support/server';

const server = useServer({
  config: { ...DEFAULT_CONFIG, areas: ['interviews'] },
  env: { USHER_CONSOLE: 'off', USHER_INTROSPECTION: 'off' },
});

test('with the console off, / is no route, and the API still answers', async () => {
  expect((await fetch(server.url)).status).toBe(404);
  expect((await server.client().send('{ __typename }')).status).toBe(200);
});

test('anyone may ask which areas are on, including those that others need', async () => {
  expect(await server.client().data('{ enabledAreas }')).toEqual({
    enabledAreas: ['accounts', 'problems', 'rooms', 'interviews'],
  });
});
