// Preloaded into a process: as it exits, it writes the modules that it has loaded to a file.
process.on('exit', () => {
  require('node:fs').writeFileSync('modules.txt', Object.keys(require.cache).join('\n'));
});
