const { mkdir, readFile, rm, writeFile } = require('node:fs/promises');
const path = require('node:path');
const { promisify } = require('node:util');
const zlib = require('node:zlib');
const esbuild = require('esbuild');

const root = path.join(__dirname, '..');
const output = path.join(root, 'dist/console');

const gzip = promisify(zlib.gzip);
const brotli = promisify(zlib.brotliCompress);
// Brotli's best quality would take many times as long as the rest of the build.
const QUICK_BROTLI = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 5 } };

/** GraphiQL's stylesheet holds Monaco's already, so the copies that Monaco imports are dropped. */
const withoutStyles = { '.css': 'empty' };

/** GraphiQL asks for CommonJS builds, whose named exports a split bundle cannot see. */
const prettierAsModules = {
  'prettier/parser-babel': 'prettier/plugins/babel',
  'prettier/parser-graphql': 'prettier/plugins/graphql',
};

async function writeAsset({ path: file, contents }) {
  await Promise.all([
    writeFile(file, contents),
    gzip(contents).then((packed) => writeFile(`${file}.gz`, packed)),
    brotli(contents, QUICK_BROTLI).then((packed) => writeFile(`${file}.br`, packed)),
  ]);
}

/** Bundles one entry point under a hashed name, and returns its URL. */
async function bundle(name, entry, options = {}) {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: { [name]: entry },
    outdir: path.join(output, 'assets'),
    entryNames: '[name]-[hash]',
    chunkNames: 'chunk-[hash]',
    bundle: true,
    minify: true,
    write: false,
    ...options,
  });
  await Promise.all(outputFiles.map(writeAsset));
  const files = outputFiles.map((file) => path.basename(file.path));
  return `/assets/${files.find((file) => file.startsWith(`${name}-`))}`;
}

async function buildConsole() {
  await rm(output, { recursive: true, force: true });
  await mkdir(path.join(output, 'assets'), { recursive: true });

  const [favicon, styles, explorerStyles, editorWorker, jsonWorker, graphqlWorker] =
    await Promise.all([
      bundle('favicon', './src/console/favicon.svg', { loader: { '.svg': 'copy' } }),
      bundle('console', './src/console/console.css'),
      bundle('explorer', './src/console/explorer/explorer.css'),
      bundle('editor-worker', 'monaco-editor/esm/vs/editor/editor.worker.js'),
      bundle('json-worker', 'monaco-editor/esm/vs/language/json/json.worker.js'),
      bundle('graphql-worker', 'monaco-graphql/esm/graphql.worker.js'),
    ]);
  const urls = { favicon, explorerStyles, editorWorker, jsonWorker, graphqlWorker };
  const script = await bundle('main', './src/console/main.tsx', {
    format: 'esm',
    splitting: true,
    loader: withoutStyles,
    alias: prettierAsModules,
    define: { ASSET_URLS: JSON.stringify(urls) },
  });

  const links = { favicon, styles, script };
  const template = await readFile(path.join(root, 'src/console/index.html'), 'utf8');
  const page = template.replace(/{{(\w+)}}/g, (_, name) => links[name]);
  await writeFile(path.join(output, 'index.html'), page);
}

buildConsole().catch((error) => {
  console.error(`The console was not built: ${error.message}`);
  process.exitCode = 1;
});
