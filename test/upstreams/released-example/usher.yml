areas: [] # accounts only
policy: ./policy.yml
upstreams:
  - name: notes
    url: http://127.0.0.1:5001/graphql
    schema: ./notes.graphql
    memberships:
      project: projectMemberships
