const { request } = require('undici');

function headersFor(token) {
  return { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) };
}

/** Sends an operation, and gives its status and its whole result. */
async function post({ url }, { token, query, variables }) {
  const { statusCode, body } = await request(url, {
    method: 'POST',
    headers: headersFor(token),
    body: JSON.stringify({ query, variables }),
  });
  return { status: statusCode, ...(await body.json()) };
}

/** Gives an operation's data. Any error throws, so that a refusal is never timed. */
async function ask(server, operation) {
  const { data, errors } = await post(server, operation);
  if (errors) throw new Error(`${JSON.stringify(errors[0])}\nin ${operation.query}`);
  return data;
}

/** New accounts, each with its `id` and `token`. */
async function register(server, count) {
  const query = `mutation ($input: RegisterInput!) {
    register(input: $input) { accessToken user { id } }
  }`;
  const accounts = [];
  for (let number = 0; number < count; number++) {
    const username = `caller${number}`;
    const input = { username, email: `${username}@example.com`, password: 'A long passphrase 1' };
    const { accessToken, user } = (await ask(server, { query, variables: { input } })).register;
    accounts.push({ id: user.id, token: accessToken });
  }
  return accounts;
}

/** How many milliseconds some work takes. */
async function time(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

module.exports = { ask, headersFor, post, register, time };
