const fs = require('node:fs');
const { dirname, join, relative } = require('node:path');
const esbuild = require('esbuild');
const ts = require('typescript');
const { root } = require('../steps/run');
const manifest = require('./manifest');
const { noticesFor } = require('./notices');

const entry = join(root, 'src', 'index.ts');

/** Writes the package graphql-usher-core into a folder, and gives its manifest. */
function buildCore(folder) {
  const write = (name, text) => {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), text);
  };

  // The neutral platform resolves none of Node's modules, so importing one fails this build.
  const { exports, inputs } = bundle(join(folder, 'index.mjs'), 'esm', 'neutral');
  bundle(join(folder, 'index.js'), 'cjs', 'node');
  write('node.mjs', `export { ${exports.join(', ')} } from './index.js';\n`);

  for (const [name, text] of declarations()) write(join('types', name), text);
  write('index.d.mts', "export * from './types/index.js';\n");

  write('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
  write('THIRD-PARTY-NOTICES', noticesFor(inputs));
  write('LICENSE', fs.readFileSync(join(root, 'LICENSE')));
  write('README.md', fs.readFileSync(join(__dirname, 'README.md')));
  return manifest;
}

/** Dependencies are bundled: the library uses a few functions of packages that weigh megabytes. */
function bundle(outfile, format, platform) {
  const { metafile } = esbuild.buildSync({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile,
    bundle: true,
    external: ['graphql'],
    format,
    platform,
    mainFields: ['module', 'main'],
    preserveSymlinks: true,
    target: 'es2023',
    metafile: true,
  });
  return Object.values(metafile.outputs)[0];
}

/** The declarations that the entry's own lead to, by their path within src/. */
function declarations() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const emitted = new Map();
  ts.createProgram([entry], { ...options, emitDeclarationOnly: true, noCheck: true }).emit(
    undefined,
    (file, text) => emitted.set(relative(join(options.outDir, 'src'), file), text),
  );

  // A Map's iterator also visits what is added meanwhile.
  const reached = new Map([['index.d.ts', emitted.get('index.d.ts')]]);
  for (const [name, text] of reached) {
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName === 'graphql') continue;
      const path = join(dirname(name), fileName);
      const found = [`${path}.d.ts`, join(path, 'index.d.ts')].find((file) => emitted.has(file));
      if (!found) throw new Error(`${name} needs the types of "${fileName}", which users lack.`);
      reached.set(found, emitted.get(found));
    }
  }
  return reached;
}

module.exports = { buildCore };
