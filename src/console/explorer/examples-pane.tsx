import { useGraphiQL, useGraphiQLActions, type GraphiQLPlugin } from '@graphiql/react';
import { createContext, use, type ReactElement } from 'react';
import { useServerInfo } from '../shell/server-info';
import { EXAMPLES, fillRoomId, type Example } from './examples';

/** The id of the room that the examples use; empty until one is known. */
export const ExampleRoom = createContext('');

function ExamplesPane(): ReactElement {
  const roomId = use(ExampleRoom);
  const { enabledAreas } = useServerInfo();
  const hasSchema = useGraphiQL((state) => Boolean(state.schema));
  const actions = useGraphiQLActions();
  const { tabs, activeTabIndex, queryEditor, variableEditor } = useGraphiQL(
    ({ tabs, activeTabIndex, queryEditor, variableEditor }) => ({
      tabs,
      activeTabIndex,
      queryEditor,
      variableEditor,
    }),
  );

  // A tab that was edited, or names another room, stays as it is; a new copy opens beside it.
  function open({ query, variables }: Example): void {
    const blank = variables ? JSON.stringify(variables, null, 2) : '';
    const values = { query, variables: fillRoomId(blank, roomId) };
    const index = tabs.findIndex(
      (tab) => tab.query === query && fillRoomId(tab.variables ?? '', roomId) === values.variables,
    );
    if (index === activeTabIndex) return;
    if (index >= 0) return actions.changeTab(index);
    actions.addTab();
    actions.updateActiveTabValues(values);
    queryEditor?.setValue(values.query);
    variableEditor?.setValue(values.variables);
  }

  return (
    <section className="examples" aria-label="Examples">
      <h2>Examples</h2>
      <p>The schema says who may do what. Run these as different people and compare.</p>
      <ol>
        {EXAMPLES.filter(({ area }) => enabledAreas.includes(area)).map((example) => (
          <li key={example.name}>
            <button
              aria-current={tabs[activeTabIndex]?.title === example.name}
              disabled={!queryEditor}
              onClick={() => open(example)}
            >
              <strong>{example.title}</strong>
              <span>{example.summary}</span>
            </button>
          </li>
        ))}
      </ol>
      {hasSchema && (
        <p>
          Hover over a field, or open the documentation in the sidebar, to see what it requires.
        </p>
      )}
    </section>
  );
}

function ExamplesIcon(): ReactElement {
  return (
    <svg viewBox="0 0 20 20" fill="none" stroke="currentColor" strokeWidth={1.4} aria-hidden>
      <circle cx={10} cy={10} r={9} />
      <path d="m13.5 6.5-2 5-5 2 2-5z" strokeLinejoin="round" />
    </svg>
  );
}

export const EXAMPLES_PLUGIN: GraphiQLPlugin = {
  title: 'Examples',
  icon: ExamplesIcon,
  content: ExamplesPane,
};
