import { useState, type ReactElement } from 'react';
import { Button } from '../ui/button';
import { Select, TextField } from '../ui/fields';
import { inWords } from '../ui/wording';
import { useFilters, verdictIn, VERDICTS, type Filters } from './filters';

interface Props {
  scopes?: readonly string[];
  /** The same filters were applied again. */
  onRefresh: () => Promise<unknown>;
}

const VERDICT_OPTIONS = Object.fromEntries(
  Object.entries(VERDICTS).map(([verdict, { word }]) => [verdict, word]),
);

/** What is being typed. It follows the address when that changes, and keeps the focus. */
function useDraft(applied = ''): [string, (text: string) => void] {
  const [draft, setDraft] = useState({ applied, text: applied });
  if (draft.applied !== applied) setDraft({ applied, text: applied });
  return [draft.text, (text) => setDraft({ applied, text })];
}

export function FilterBar({ scopes, onRefresh }: Props): ReactElement {
  const [filters, setFilters] = useFilters();
  const [user, setUser] = useDraft(filters.user);
  const [subject, setSubject] = useDraft(filters.subject);
  const typed = {
    ...filters,
    user: user.trim() || undefined,
    subject: subject.trim() || undefined,
  };
  const isApplied = typed.user === filters.user && typed.subject === filters.subject;
  const choose = (choice: Filters): void => setFilters({ ...typed, ...choice });
  const offered = [...(scopes ?? []), ...(filters.scope ? [filters.scope] : [])];

  return (
    <form className="audit-filters" role="search" onSubmit={(event) => event.preventDefault()}>
      <TextField
        label="User"
        placeholder="Name or id"
        autoCapitalize="none"
        spellCheck={false}
        value={user}
        onChange={({ target }) => setUser(target.value)}
      />
      <TextField
        label="Subject"
        placeholder="Id of a room, a record…"
        autoCapitalize="none"
        spellCheck={false}
        value={subject}
        onChange={({ target }) => setSubject(target.value)}
      />
      {offered.length > 0 && (
        <Select<string>
          label="Scope"
          options={{ '': 'Any', ...Object.fromEntries(offered.map((one) => [one, inWords(one)])) }}
          value={filters.scope ?? ''}
          onChange={(scope) => choose({ scope })}
        />
      )}
      <Select<string>
        label="Verdict"
        options={{ '': 'Any', ...VERDICT_OPTIONS }}
        value={filters.verdict ?? ''}
        onChange={(verdict) => choose({ verdict: verdictIn(verdict) })}
      />
      <div className="row">
        <Button
          type="submit"
          variant="primary"
          icon="search"
          onClick={() => (isApplied ? onRefresh() : setFilters(typed))}
        >
          Search
        </Button>
        <Button
          onClick={() => {
            setUser('');
            setSubject('');
            setFilters({});
          }}
        >
          Clear
        </Button>
      </div>
    </form>
  );
}
