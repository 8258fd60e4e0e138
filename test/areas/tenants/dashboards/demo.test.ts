import { useServer } from '../../../support/server';

const server = useServer({ isDemo: true });

async function signIn(identifier) {
  const input = { identifier, password: 'usher-demo' };
  return server.client((await server.client().did('login', input, 'accessToken')).accessToken);
}

test.each([
  ['Acme', 'Globex'],
  ['Globex', 'Acme'],
])('%s has a public, a private and a shared dashboard, all with figures', async (own, other) => {
  const analyst = await signIn(`demo-${own}-analyst`);

  const { dashboards, shared } = await analyst.data(`{
    dashboards { nodes { isPublic allowGlobal widgets { chart result { value groups { key } } } } }
    shared: dashboards(fromOtherTenants: true) { nodes { name } }
  }`);

  const kinds = dashboards.nodes.map(({ isPublic, allowGlobal }) => `${isPublic} ${allowGlobal}`);
  expect(kinds.sort()).toEqual(['false false', 'true false', 'true true']);
  expect(shared.nodes).toEqual([{ name: `${other} around the world` }]);
  const widgets = dashboards.nodes.flatMap((dashboard) => dashboard.widgets);
  expect(widgets).toHaveLength(11);
  for (const { chart, result } of widgets) {
    expect(result.value).toBeGreaterThan(10);
    expect(result.groups.length > 3).toBe(chart !== 'NUMBER');
  }
});
