import { TestGateway } from '../../support/gateway';
import { Service } from '../../upstreams/support/service';

export const POLICY = `
platform:
  roles:
    ADMIN: [audit]
scopes:
  project:
    roles:
      READER: [note:read]
      WRITER: { inherits: READER, grants: [note:write] }
    owner: [project:delete]
`;

export const ADMIN = '@requires(capability: "audit")';
const FROM_CLAIM = { project: { members: { claim: 'projects' } } };

interface Options {
  /** The service's SDL, with the guards that it does not see. */
  sdl: string;
  resolvers?: object;
  /** Usher's copy, if it differs. */
  exposed?: string;
  upstream?: object;
  /** Further keys of usher.yml. By default, members come from the claim `projects`. */
  config?: object;
  env?: Record<string, string>;
}

export function filesFor(url: string, { sdl, exposed = sdl, upstream, config }: Options) {
  const upstreams = [{ name: 'notes', url, schema: 'schema.graphql', ...upstream }];
  const content = {
    accounts: false,
    policy: 'policy.yml',
    upstreams,
    facts: FROM_CLAIM,
    ...config,
  };
  return { 'usher.yml': JSON.stringify(content), 'policy.yml': POLICY, 'schema.graphql': exposed };
}

/** A service, and Usher without accounts in front of it, for a file or a `describe` block. */
export function useGuarded(options: Options) {
  const [service, usher] = [new Service(), new TestGateway()];
  beforeAll(async () => {
    await service.start(options.sdl, options.resolvers ?? {});
    await usher.start({ files: filesFor(service.url, options), env: options.env });
  });
  beforeEach(() => {
    service.reset();
    usher.logs.length = 0;
  });
  afterAll(async () => {
    await usher.stop();
    await service.stop();
  });
  const member = (projects: object, roles: string[] = []) =>
    usher.as('ada', { claims: { projects }, roles });
  return { service, usher, member };
}

/** Posts a body as it is, and gives the response with its text. */
export async function post(url: string, body: string, headers = {}) {
  const response = await fetch(url.replace(/(\/graphql)?$/, '/graphql'), {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
  });
  return { status: response.status, headers: response.headers, text: await response.text() };
}

export const answering = (body) => (response) =>
  response.end(typeof body === 'string' ? body : JSON.stringify(body));

/** Each error as its path and its reason, or else its code. */
export function reasons({ errors = [] }) {
  return errors
    .map(
      ({ path = [], extensions }) => `${path.join('.')} ${extensions?.reason ?? extensions?.code}`,
    )
    .sort();
}
