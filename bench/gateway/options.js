const { resolve } = require('node:path');
const { Command, InvalidArgumentError } = require('commander');

const someOf = (known) => (text) => {
  const names = [...new Set(text.split(','))];
  if (names.every((name) => known.includes(name))) return names;
  throw new InvalidArgumentError(`Expected some of ${known.join(',')}.`);
};

function positive(text) {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0.');
}

function count(text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a whole number above 0.');
}

// npm runs a script in the package's folder, and says where it was called.
const folder = (text) => resolve(process.env.INIT_CWD ?? '.', text);

function readOptions({ contenders, workloads }) {
  return new Command('npm run bench -- gateway')
    .option('--contenders <a,b>', 'ratios are to the first', someOf(contenders), contenders)
    .option('--workloads <a,b>', 'what to measure', someOf(workloads), workloads)
    .option('--rounds <count>', 'turns for each contender', count, 5)
    .option('--seconds <seconds>', 'the length of a turn', positive, 0.75)
    .option('--warm-up <seconds>', 'before the turns; longer for a new process', positive, 2)
    .option('--operations <count>', 'for the workload "memory"', count, 100_000)
    .option('--profile <folder>', "write CPU profiles of Usher's turns there", folder)
    .parse()
    .opts();
}

module.exports = { readOptions };
