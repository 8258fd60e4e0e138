// With `node --require`, answers SIGUSR2 with the bytes that the process cannot free.
require('node:v8').setFlagsFromString('--expose-gc');
const collectGarbage = require('node:vm').runInNewContext('gc');

let reports = 0;
process.on('SIGUSR2', () => {
  // Buffers are freed in the background, and counted as gone only by the next collection.
  collectGarbage();
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  console.log(`Memory report ${++reports}: ${heapUsed + external}`);
});
