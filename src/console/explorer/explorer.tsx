import { explorerPlugin } from '@graphiql/plugin-explorer';
import { GraphiQL, HISTORY_PLUGIN } from 'graphiql';
import { useMemo, type ReactElement } from 'react';
import { EXAMPLES } from './examples';
import { EXAMPLES_PLUGIN } from './examples-pane';
import { createFetcher } from './fetcher';
import { FollowAccount, type AccountProps } from './follow-account';

const WORKERS: Record<string, string> = {
  json: ASSET_URLS.jsonWorker,
  graphql: ASSET_URLS.graphqlWorker,
};

Object.assign(globalThis, {
  MonacoEnvironment: {
    getWorker: (_id: string, label: string) =>
      new Worker(WORKERS[label] ?? ASSET_URLS.editorWorker),
  },
});

const PLUGINS = [EXAMPLES_PLUGIN, explorerPlugin(), HISTORY_PLUGIN];

export function Explorer({ session, username }: AccountProps): ReactElement {
  const fetcher = useMemo(() => createFetcher(session), [session]);

  return (
    <>
      <link rel="stylesheet" href={ASSET_URLS.explorerStyles} precedence="page" />
      <GraphiQL
        fetcher={fetcher}
        plugins={PLUGINS}
        visiblePlugin={EXAMPLES_PLUGIN}
        defaultQuery={EXAMPLES[0]?.query}
        defaultEditorToolsVisibility="variables"
        showPersistHeadersSettings={false}
      >
        <GraphiQL.Logo>
          <></>
        </GraphiQL.Logo>
        <FollowAccount session={session} username={username} />
      </GraphiQL>
    </>
  );
}
