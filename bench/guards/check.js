const assert = require('node:assert/strict');
const { prepare } = require('./ask');

/** Throws unless a contender gives the workload's data, and its errors at the same paths. */
async function checkAnswers(contender, workload) {
  const ask = prepare(contender, workload);
  const answerTo = async (userId) => JSON.parse(JSON.stringify(await ask(userId)));
  const fault = (what) => `"${contender}" ${what} in "${workload.title}".`;

  const isGuarded = !['unguarded', 'floor'].includes(contender);
  const expected = workload.answerFor(isGuarded ? workload.userId : 'everywhere');
  const { data, errors = [] } = await answerTo(workload.userId);
  const paths = errors.map(({ path }) => path?.join('.'));
  assert.deepEqual(data, expected.data, fault('gave other data'));
  assert.deepEqual(paths.sort(), expected.deniedPaths.sort(), fault('gave other errors'));
  if (!isGuarded) return;

  // Where all is allowed, a guard that never ran would give the right answer too.
  const refusal = await answerTo('nowhere');
  assert.ok(refusal.errors?.length > 0, fault('gave a stranger no error'));
  assert.doesNotMatch(JSON.stringify(refusal), / of room /, fault('showed a stranger a value'));
}

module.exports = { checkAnswers };
