import { explorerPlugin } from '@graphiql/plugin-explorer';
import { GraphiQL, HISTORY_PLUGIN } from 'graphiql';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { operationOf, post } from '../api/http';
import { useSession, useSessionStatus } from '../api/use-session';
import { SchemaIsDescribedDocument } from '../generated';
import { useHasAccounts } from '../shell/server-info';
import { useTheme } from '../shell/theme';
import { Loading, Notice } from '../ui/states';
import { EditorLooks } from './editor-looks';
import { EXAMPLES } from './examples';
import { ExampleRoom, EXAMPLES_PLUGIN } from './examples-pane';
import { createFetcher } from './fetcher';
import { FollowAccount } from './follow-account';
import { PreviewPane } from './preview-pane';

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

const BUILDER_PLUGIN = explorerPlugin();
/** GraphiQL introspects unless its schema is null. */
const WITHOUT_SCHEMA = { schema: null, referencePlugin: null };
const WITH_EXAMPLES = { visiblePlugin: EXAMPLES_PLUGIN, defaultQuery: EXAMPLES[0]?.query };
/** The examples are about the built-in schema. */
const WITHOUT_EXAMPLES = {
  defaultQuery: '# Write an operation, or tick fields in the explorer.\n{\n  __typename\n}\n',
};

export function Explorer(): ReactElement {
  const session = useSession();
  const { username } = useSessionStatus();
  const theme = useTheme();
  const hasSchema = useIntrospection();
  const fetcher = useMemo(() => createFetcher(session), [session]);
  const hasExamples = useHasAccounts();
  const plugins = useMemo(
    () => [
      ...(hasExamples ? [EXAMPLES_PLUGIN] : []),
      ...(hasSchema ? [BUILDER_PLUGIN] : []),
      HISTORY_PLUGIN,
    ],
    [hasExamples, hasSchema],
  );
  const [roomId, setRoomId] = useState('');

  if (hasSchema === undefined) return <Loading />;
  return (
    <ExampleRoom value={roomId}>
      <link rel="stylesheet" href={ASSET_URLS.explorerStyles} precedence="page" />
      <div className="explorer">
        <h1 className="visually-hidden">Explorer</h1>
        {!hasSchema && (
          <Notice tone="warn">
            Introspection is off on this server. Operations still run, but without documentation,
            completion or a preview of their guards.
          </Notice>
        )}
        <GraphiQL
          fetcher={fetcher}
          forcedTheme={theme}
          plugins={plugins}
          defaultEditorToolsVisibility="variables"
          showPersistHeadersSettings={false}
          {...(hasExamples ? WITH_EXAMPLES : WITHOUT_EXAMPLES)}
          {...(!hasSchema && WITHOUT_SCHEMA)}
        >
          <GraphiQL.Logo>
            <></>
          </GraphiQL.Logo>
          {hasSchema && (
            <GraphiQL.Footer>
              <PreviewPane />
            </GraphiQL.Footer>
          )}
          <FollowAccount session={session} username={username} onRoom={setRoomId} />
          <EditorLooks />
        </GraphiQL>
      </div>
    </ExampleRoom>
  );
}

/** Asked once, and as nobody: a change of account must not take the editors away. */
function useIntrospection(): boolean | undefined {
  const { endpoint } = useSession();
  const [isOn, setOn] = useState<boolean>();
  useEffect(() => {
    post(endpoint, operationOf(SchemaIsDescribedDocument, {})).then(
      ({ errors }) => setOn(errors?.[0]?.extensions?.reason !== 'INTROSPECTION_OFF'),
      // GraphiQL's own request then shows what is wrong.
      () => setOn(true),
    );
  }, [endpoint]);
  return isOn;
}
