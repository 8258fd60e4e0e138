const os = require('node:os');

/** What a reader needs to know to compare figures. A high load means that they are rough. */
function describeMachine() {
  const [load] = os.loadavg();
  return [
    `${os.availableParallelism()} × ${os.cpus()[0]?.model.trim() ?? 'unknown CPU'}`,
    `${Math.round(os.totalmem() / 2 ** 30)} GiB`,
    `${os.type()} ${os.arch()}`,
    `Node ${process.versions.node}`,
    `graphql ${require('graphql').version}`,
    `load average ${load.toFixed(1)}`,
  ].join(', ');
}

module.exports = { describeMachine };
