import { tryParseJSONC, useGraphiQL } from '@graphiql/react';
import { useEffect, useState } from 'react';
import { dataOf, messageOf, operationOf } from '../api/http';
import type { Session } from '../api/session';
import { useSession, useSessionStatus } from '../api/use-session';
import { AccessPreviewDocument, type AccessPreviewQuery } from '../generated';

export type PreviewedField = NonNullable<AccessPreviewQuery['accessPreview']>['fields'][number];

export interface Preview {
  /** The text that it is about. */
  readonly query: string;
  readonly fields: readonly PreviewedField[];
  /** Why there are no verdicts. */
  readonly problem?: string;
  /** Whether a header names another caller than the one who is signed in. */
  readonly hasOwnCaller?: boolean;
}

interface Draft {
  readonly query: string;
  readonly variables: string;
  readonly headers: string;
  readonly operationName?: string;
}

const PAUSE_MS = 350;

/**
 * What the guards would say to the editors' operation. It asks when typing pauses, and again when
 * the facts may have changed: after a run, and on coming back from another tab.
 */
export function usePreview(): { preview?: Preview; isCurrent: boolean } {
  const session = useSession();
  // Two tokens of one caller may differ in their claims.
  const status = useSessionStatus();
  const { username } = status;
  const draft = useDraft();
  const isRunning = useGraphiQL((state) => state.isFetching);
  const [visits, setVisits] = useState(0);
  const [answer, setAnswer] = useState<{ username?: string; draft: Draft; preview: Preview }>();

  useEffect(() => {
    const count = (): void => setVisits((before) => before + 1);
    addEventListener('focus', count);
    return () => removeEventListener('focus', count);
  }, []);

  useEffect(() => {
    if (!draft) return;
    let isWanted = true;
    const timer = setTimeout(() => {
      void ask(session, draft)
        .catch((error) => ({ query: draft.query, fields: [], problem: messageOf(error) }))
        .then((preview) => isWanted && setAnswer({ username, draft, preview }));
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [session, status, draft, isRunning, visits]);

  // The last answer stays while one types, but never for another account.
  const own = answer?.username === username ? answer : undefined;
  return { preview: own?.preview, isCurrent: own !== undefined && own.draft === draft };
}

/** From the editors themselves: GraphiQL's own copy of their text lags behind. */
function useDraft(): Draft | undefined {
  const [queryEditor, variableEditor, headerEditor] = useGraphiQL((state) => [
    state.queryEditor,
    state.variableEditor,
    state.headerEditor,
  ]);
  const operations = useGraphiQL((state) => state.operations);
  const [draft, setDraft] = useState<Draft>();

  useEffect(() => {
    if (!queryEditor) return;
    function read(): void {
      const position = queryEditor?.getPosition();
      const cursor = (position && queryEditor?.getModel()?.getOffsetAt(position)) ?? 0;
      const atCursor = operations?.findLast(({ loc }) => loc && loc.start <= cursor);
      const next = {
        query: queryEditor?.getValue() ?? '',
        variables: variableEditor?.getValue() ?? '',
        headers: headerEditor?.getValue() ?? '',
        operationName: (atCursor ?? operations?.[0])?.name?.value,
      };
      setDraft((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    }
    read();
    const listeners = [
      queryEditor.onDidChangeCursorPosition(read),
      ...[queryEditor, variableEditor, headerEditor].map((e) => e?.onDidChangeModelContent(read)),
    ];
    return () => listeners.forEach((listener) => listener?.dispose());
  }, [queryEditor, variableEditor, headerEditor, operations]);

  return draft;
}

async function ask(session: Session, draft: Draft): Promise<Preview> {
  const { query, operationName } = draft;
  if (!query.replace(/#.*/g, '').trim()) return { query, fields: [] };

  const variables = objectIn(draft.variables, 'variables');
  const named = Object.entries(objectIn(draft.headers, 'headers') ?? {});
  const headers = new Headers(
    named.map(([name, value]): [string, string] => [name, String(value)]),
  );
  const operation = operationOf(AccessPreviewDocument, { query, operationName, variables });
  const { accessPreview } = dataOf(await session.send(operation, headers));
  return {
    query,
    fields: accessPreview?.fields ?? [],
    problem: accessPreview?.problems[0]?.message,
    hasOwnCaller: headers.has('authorization'),
  };
}

function objectIn(text: string, name: string): Record<string, unknown> | undefined {
  try {
    return tryParseJSONC(text);
  } catch (cause) {
    throw new Error(`The ${name} ${messageOf(cause)}`, { cause });
  }
}
