import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';

const clients = [];
afterEach(() => Promise.all(clients.splice(0).map((client) => client.close())));

/** The SDK's own client. It has listed the tools, so it checks each result against its schema. */
export async function connect({ url }, { token }, options = {}) {
  const client = new Client({ name: 'test', version: '1.0.0' });
  clients.push(client);
  const requestInit = { headers: { authorization: `Bearer ${token}` } };
  await client.connect(
    new StreamableHTTPClientTransport(new URL('/mcp', url), { requestInit, ...options }),
  );
  const { tools } = await client.listTools();

  /** The result of a call that must succeed. */
  async function call(name: string, input?: object) {
    const { isError, content, structuredContent } = await client.callTool({
      name,
      arguments: input,
    });
    if (isError) throw new Error(`${name} failed: ${content[0].text}`);
    expect(JSON.parse(content[0].text)).toEqual(structuredContent);
    return structuredContent;
  }

  /** The text of a call that must be a tool error. */
  async function fail(name: string, input?: object) {
    const { isError, content } = await client.callTool({ name, arguments: input });
    expect({ isError, content }).toMatchObject({ isError: true });
    return content[0].text;
  }

  return { client, tools, call, fail };
}
