/** The operations that the console sends for itself. */
export const OPERATIONS = {
  demoAccounts: /* GraphQL */ `
    query DemoAccounts {
      demoAccounts {
        username
        password
        description
      }
    }
  `,
  login: /* GraphQL */ `
    mutation Login($identifier: String!, $password: String!) {
      login(input: { identifier: $identifier, password: $password }) {
        accessToken
        refreshToken
        expiresIn
        user {
          username
        }
      }
    }
  `,
  refresh: /* GraphQL */ `
    mutation RefreshAccessToken($refreshToken: String!) {
      refreshAccessToken(input: { refreshToken: $refreshToken }) {
        accessToken
        refreshToken
        expiresIn
        user {
          username
        }
      }
    }
  `,
  logout: /* GraphQL */ `
    mutation Logout($refreshToken: String!) {
      logout(input: { refreshToken: $refreshToken }) {
        success
      }
    }
  `,
  roomIds: /* GraphQL */ `
    query RoomIds {
      rooms(first: 100) {
        nodes {
          id
        }
      }
    }
  `,
};
