export async function newDashboard(client, input = {}) {
  const { dashboard } = await client.did(
    'createDashboard',
    { name: 'Sales', ...input },
    'dashboard { id }',
  );
  return dashboard.id;
}

export async function newWidget(client, dashboardId, query, title = 'Deals') {
  const { widget } = await client.did('addWidget', { dashboardId, title, query }, 'widget { id }');
  return widget.id;
}

export async function readWidgets(client, id, selection) {
  const query = `query ($id: ID!) { dashboard(id: $id) { widgets { ${selection} } } }`;
  return (await client.data(query, { id })).dashboard.widgets;
}
