/** The hashed URLs of files bundled on their own, filled in by scripts/build-console.js. */
declare const ASSET_URLS: Readonly<
  Record<'favicon' | 'explorerStyles' | 'editorWorker' | 'jsonWorker' | 'graphqlWorker', string>
>;
