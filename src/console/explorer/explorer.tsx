import { explorerPlugin } from '@graphiql/plugin-explorer';
import { GraphiQL, HISTORY_PLUGIN } from 'graphiql';
import { useMemo, useState, type ReactElement } from 'react';
import { useSession, useSessionStatus } from '../api/use-session';
import { useTheme } from '../shell/theme';
import { EditorLooks } from './editor-looks';
import { EXAMPLES } from './examples';
import { ExampleRoom, EXAMPLES_PLUGIN } from './examples-pane';
import { createFetcher } from './fetcher';
import { FollowAccount } from './follow-account';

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

export function Explorer(): ReactElement {
  const session = useSession();
  const { username } = useSessionStatus();
  const theme = useTheme();
  const fetcher = useMemo(() => createFetcher(session), [session]);
  const [roomId, setRoomId] = useState('');

  return (
    <ExampleRoom value={roomId}>
      <link rel="stylesheet" href={ASSET_URLS.explorerStyles} precedence="page" />
      <GraphiQL
        fetcher={fetcher}
        forcedTheme={theme}
        plugins={PLUGINS}
        visiblePlugin={EXAMPLES_PLUGIN}
        defaultQuery={EXAMPLES[0]?.query}
        defaultEditorToolsVisibility="variables"
        showPersistHeadersSettings={false}
      >
        <GraphiQL.Logo>
          <></>
        </GraphiQL.Logo>
        <FollowAccount session={session} username={username} onRoom={setRoomId} />
        <EditorLooks />
      </GraphiQL>
    </ExampleRoom>
  );
}
