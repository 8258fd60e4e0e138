// Runs each request through graphql-js once, and replays the answer from then on.
const { graphqlSync } = require('graphql');
const { listen } = require('../listen');
const { BLANK, findMark } = require('../marks');
const { rootValue, schema } = require('./schema');

/** Far more than a run needs. Beyond it, something defeats the replay, and the figures are void. */
const MAX_ANSWERS = 10_000;

const answers = new Map();
let calls = 0;

function remembered(body) {
  if (!answers.has(body)) {
    if (answers.size === MAX_ANSWERS) throw new Error(`Requests do not repeat, such as ${body}`);
    const { query: source, variables: variableValues, operationName } = JSON.parse(body);
    const result = graphqlSync({ schema, rootValue, source, variableValues, operationName });
    answers.set(body, Buffer.from(JSON.stringify(result)));
  }
  return answers.get(body);
}

/** Requests that differ only in their mark share an answer, so that they cost no more than others. */
function answerTo(body) {
  const mark = findMark(body);
  if (!mark) return remembered(body);
  return Buffer.from(remembered(body.replaceAll(mark, BLANK)).toString().replaceAll(BLANK, mark));
}

listen((request, response) => {
  if (request.url === '/calls') return response.end(String(calls));
  let body = '';
  request.setEncoding('utf8');
  request.on('data', (chunk) => (body += chunk));
  request.on('end', () => {
    calls++;
    const answer = answerTo(body);
    response.writeHead(200, {
      'content-type': 'application/json',
      'content-length': answer.length,
    });
    response.end(answer);
  });
});
