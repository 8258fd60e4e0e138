import { stringify } from 'yaml';
import type { Address } from './credentials';

export const FILES = {
  config: 'usher.yml',
  policy: 'policy.yml',
  schema: 'schema.graphql',
  key: '.development-key',
};

export function configTemplate(name: string, { url, headers }: Address): string {
  const lines = Object.entries(headers).map(([key, value]) => `      ${quote(key)}: "${value}"\n`);
  return `accounts: false
policy: ./${FILES.policy}

# Signs the tokens of \`usher token\`. They count only on loopback, and never in production.
developmentKey: ./${FILES.key}

upstreams:
  - name: ${quote(name)}
    url: ${quote(url)}
    schema: ./${FILES.schema}
${lines.length > 0 ? `    headers:\n${lines.join('')}` : ''}
# Whose tokens count in production.
# issuers:
#   - issuer: https://id.example.com/
#     audience: app
#     roles: realm_access.roles # the claim that holds platform roles

# Who belongs to each scope of the policy, from one of the service's own queries.
# facts:
#   project:
#     members:
#       upstream: ${quote(name)}
#       query: |
#         query ($userId: String!, $ids: [Int!]!) {
#           members(user: $userId, projects: $ids) { id: projectId role }
#         }
#       rows: members
`;
}

export const POLICY_TEMPLATE = `# The roles that a token can carry. @requires(capability: "…") asks for what they grant.
platform:
  roles:
    USER: []
    ADMIN: { inherits: USER, grants: [service:manage] }

# Things that have members. The scope "project" gives you @projectCapability.
# scopes:
#   project:
#     roles:
#       READER: [note:read]
#       WRITER: { inherits: READER, grants: [note:write] }
`;

export const SCHEMA_HEADER = `# The service's schema, with a rule for each field. Clients see only what is in this file.
# \`usher pull\` brings it up to date, and keeps your rules, comments and removals.
`;

function quote(text: string): string {
  return stringify(text, { lineWidth: 0 }).trimEnd();
}
