/** By key, a description, or a description and those of the keys below it. */
export interface Descriptions {
  readonly [key: string]: string | readonly [string, Descriptions];
}

const UPSTREAM: Descriptions = {
  name: "Its name in the log, in `facts` and in its token's audience.",
  url: 'Where it takes GraphQL over HTTP POST.',
  subscriptionUrl: 'Where it speaks graphql-ws. Default: `url`, as ws:// or wss://.',
  schema: 'The path of its SDL, with guards, relative to this file.',
  rename: 'Other names for its types (User) and root fields (Query.viewer).',
  headers: 'Headers for every call. Take a secret from a variable: "${NAME}".',
  forward: [
    'The headers that pass between a client and the service.',
    {
      request: "The names of a client's headers that the service gets.",
      response: "The names of the service's headers that the client gets.",
    },
  ],
  errors: 'How much of its errors clients get. Default: pass without accounts, else mask.',
  memberships: 'For each scope, the field of the service that tells its members.',
  userId: "With `subject`, $userId is the caller's subject at an outside issuer.",
  issuer: 'The issuer whose subjects it knows. Default: the only one in `issuers`.',
  timeoutMs: 'The time for each whole answer, and for a socket to open or answer a ping.',
  maxResponseBytes: 'The largest answer or event.',
};

const SOURCE: Descriptions = {
  upstream: 'The name of the upstream that answers `query`.',
  query: 'A query of that upstream, with $userId, $ids or $id. Its aliases name the columns.',
  rows: "The path to the rows in the query's answer, such as members.nodes.",
  asCaller: "Whether the client's forwarded credentials say who is calling, in place of $userId.",
  claim: "In place of a query: the claim of the caller's token that holds the rows.",
  sql: 'In place of a query: a statement on `factsDatabase`.',
};

const ISSUER: Descriptions = {
  issuer: "The token's `iss`, to the letter, with any closing slash.",
  audience: "Must be the token's `aud`, or one of them.",
  audienceClaim: 'The claim to check in place of `aud`, such as client_id.',
  jwksUrl: "The provider's `jwks_uri`. Default: found by OpenID discovery.",
  secret: 'A shared secret for HS256, in place of public keys: "${JWT_SECRET}".',
  algorithms: 'The accepted signatures. Default for public keys: RS256, PS256, ES256 and EdDSA.',
  roles: "The claim with the caller's platform roles. Only with `accounts: false`.",
  subjectPrefix: "Goes before the subject in the caller's id. Only with `accounts: false`.",
};

/** What an editor shows for each key of usher.yml. */
export const CONFIG_DESCRIPTIONS: Descriptions = {
  accounts: 'With false, Usher has no accounts, areas or database: a token says who is calling.',
  areas: 'The built-in areas to serve. Default: all.',
  policy:
    'The path of the policy, relative to this file. With accounts it adds to the built-in one.',
  upstreams: ['The GraphQL services behind the gateway.', UPSTREAM],
  facts: [
    'For each scope of the policy, where its facts come from.',
    {
      members: ["The source of the caller's roles.", SOURCE],
      links: ['For each link, the source of the objects that it leads to.', SOURCE],
      flags: ['For each flag, the source of the objects that have it.', SOURCE],
    },
  ],
  locators: [
    "For each name in a `via`, the source that turns a child's id into its scope's.",
    SOURCE,
  ],
  factsDatabase: 'The postgres:// URL of the database on which `sql` sources run.',
  issuers: ['The identity providers whose tokens count.', ISSUER],
  sharedSubjects:
    'Whether a subject is the same person at every issuer. Only with `accounts: false`.',
  developmentKey: 'The file with the key of `usher token`. Only with `accounts: false`.',
  registration: 'Whether anyone may register with a password. Default: true.',
  trustedDocuments: 'A folder with the only operations to accept.',
};
