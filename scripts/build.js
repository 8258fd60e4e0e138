const { compile, compileIfNeeded } = require('./steps/compile');
const { installIfNeeded } = require('./steps/install');

installIfNeeded();
if (process.argv.includes('--if-needed')) compileIfNeeded();
else compile();
