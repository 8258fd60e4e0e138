import { useGraphiQL, useGraphiQLActions } from '@graphiql/react';
import { useEffect } from 'react';

/** Settings that GraphiQL has no props for. */
export function EditorLooks(): null {
  const actions = useGraphiQLActions();
  const theme = useGraphiQL((state) => state.theme);
  const editors = useGraphiQL((state) => [
    state.queryEditor,
    state.variableEditor,
    state.headerEditor,
    state.responseEditor,
  ]);

  useEffect(() => {
    for (const editor of editors) {
      editor?.updateOptions({
        fontSize: 13,
        wordWrap: 'on',
        wrappingIndent: 'indent',
        lineNumbersMinChars: 2,
        lineDecorationsWidth: 0,
      });
    }
  }, [editors]);

  // When the system turns dark GraphiQL's styles follow, but its editors would stay light.
  useEffect(() => {
    const dark = matchMedia('(prefers-color-scheme: dark)');
    const repaint = (): void => actions.setTheme(theme);
    dark.addEventListener('change', repaint);
    return () => dark.removeEventListener('change', repaint);
  }, [actions, theme]);

  return null;
}
