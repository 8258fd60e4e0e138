// Filtered lists and single checks over a million documents, against statements written by hand.
const assert = require('node:assert/strict');
const { interleave, median, ratioOf } = require('../measure');
const { time } = require('../support/client');
const { runSuite } = require('../support/suite');
const { formatRatio, formatTable } = require('../table');
const { CHECK, COUNTS, PAGES } = require('./by-hand');
const { CALLERS, seed, SIZES } = require('./data');
const { usherOn } = require('./usher');

const PAGE_ROUNDS = { rounds: 50, warmUpRounds: 10 };
const COUNT_ROUNDS = { rounds: 3 };
const CHECK_ROUNDS = { rounds: 400, warmUpRounds: 200 };

const formatTime = (samples) => `${median(samples).toFixed(2)} ms`;

async function prepareDrive(stage, size) {
  const database = await stage.createDatabase(size);
  const docs = await seed(database, SIZES[size]);
  const { sql } = database;
  const byHand = async (userId, id) => (await sql(CHECK, [userId, id])).length > 0;
  return { docs, sql, usher: usherOn(sql), byHand };
}

/** As many documents that the caller may read as others, once both ways agree on each. */
async function docsToCheck({ docs, usher, byHand }, userId) {
  const readable = (await usher.page(userId)).map(({ id }) => id);
  const ids = readable.flatMap((id, index) => [id, String(1 + ((index * 48_271) % docs))]);
  for (const id of ids) assert.equal(await usher.check(userId, id), await byHand(userId, id));
  return ids;
}

/** Times a filtered statement against each of those by hand, once all give the same rows. */
async function compare({ sql }, userId, filtered, statements, rounds) {
  const rows = await filtered(userId);
  const timers = { usher: () => time(() => filtered(userId)) };
  for (const [name, text] of Object.entries(statements)) {
    assert.deepEqual(await sql(text, [userId]), rows);
    timers[name] = () => time(() => sql(text, [userId]));
  }
  const { usher, ...others } = await interleave(timers, rounds);
  const byHand = Object.values(others);
  const [fastest] = byHand.toSorted((a, b) => median(a) - median(b));
  const cells = [...[usher, ...byHand].map(formatTime), formatRatio(ratioOf(usher, fastest))];
  return { rows, cells };
}

function formatComparison(statements, rows) {
  const byHand = Object.keys(statements).map((name) => `By hand: ${name}`);
  return formatTable(['Caller sees', '`filter`', ...byHand, 'Against the fastest'], rows);
}

async function measureCheck(large, small, userId) {
  const timer = (check, ids) => {
    let turn = 0;
    return () => time(() => check(userId, ids[turn++ % ids.length]));
  };
  const ids = await docsToCheck(large, userId);
  const timers = {
    usher: timer(large.usher.check, ids),
    byHand: timer(large.byHand, ids),
    small: timer(small.usher.check, await docsToCheck(small, userId)),
  };
  return interleave(timers, CHECK_ROUNDS);
}

runSuite(async (stage) => {
  const large = await prepareDrive(stage, 'large');
  const small = await prepareDrive(stage, 'small');

  const [pages, checks, counts] = [[], [], []];
  for (const { id } of Object.values(CALLERS)) {
    const count = await compare(large, id, large.usher.count, COUNTS, COUNT_ROUNDS);
    const sees = `${((100 * count.rows[0].count) / large.docs).toFixed(1)}%`;
    counts.push([sees, ...count.cells]);

    const page = await compare(large, id, large.usher.page, PAGES, PAGE_ROUNDS);
    assert.equal(page.rows.length, 20);
    pages.push([sees, ...page.cells]);

    const check = await measureCheck(large, small, id);
    checks.push([
      sees,
      ...[check.usher, check.byHand].map(formatTime),
      formatRatio(ratioOf(check.usher, check.byHand)),
      formatTime(check.small),
      formatRatio(ratioOf(check.usher, check.small)),
    ]);
  }

  console.log(`The first 20 of ${large.docs.toLocaleString('en')} documents, p50:\n`);
  console.log(formatComparison(PAGES, pages));
  console.log('\nOne check, p50:\n');
  console.log(
    formatTable(
      ['Caller sees', '`can`', 'By hand', 'Ratio', '`can` at a tenth of the size', 'Growth'],
      checks,
    ),
  );
  console.log('\nA count of all that the caller sees, p50:\n');
  console.log(formatComparison(COUNTS, counts));
});
