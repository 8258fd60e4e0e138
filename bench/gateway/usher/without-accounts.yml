accounts: false
policy: ./policy.yml
issuers:
  - issuer: ${ISSUER}
    audience: ${AUDIENCE}
    jwksUrl: ${JWKS_URL}
upstreams:
  - name: notes
    url: ${UPSTREAM_URL}
    schema: ./schema.graphql
facts:
  project:
    members:
      upstream: notes
      query: |
        query ($userId: ID!, $ids: [ID!]!) {
          members(user: $userId, projects: $ids) { id: projectId role }
        }
      rows: members
