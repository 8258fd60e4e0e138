import { useDeferredValue, useState, type ReactElement } from 'react';
import { Link, Redirect, useRoute, useSearchParams } from 'wouter';
import { useQuery } from '../api/use-query';
import { AccessMatrixDocument } from '../generated';
import { TextField } from '../ui/fields';
import { PageHeader } from '../ui/page-header';
import { Empty, Loaded } from '../ui/states';
import { Tabs } from '../ui/tabs';
import { inWords } from '../ui/wording';
import { Explanation } from './explanation';
import { Matrix } from './matrix';
import { rowsMatching, type Table } from './search';
import { Legend } from './verdict';

export function Access(): ReactElement {
  const query = useQuery(AccessMatrixDocument, {});
  return (
    <>
      <PageHeader title="Access">
        Every field against every role. Choose a cell to see why.
      </PageHeader>
      {query.error?.reason === 'INTROSPECTION_OFF' ? (
        <Empty icon="lock" title="This server does not describe its schema">
          Its operator has switched introspection off. With the configuration at hand,{' '}
          <code>usher matrix</code> prints the same tables.
        </Empty>
      ) : (
        <Loaded query={query}>
          {({ accessMatrix }) => accessMatrix && <Scopes tables={accessMatrix} />}
        </Loaded>
      )}
    </>
  );
}

const pathOf = ({ scope }: Table): string => `/access/${scope}`;

/** The scope and the open cell are in the address, so that an answer can be linked to. */
function Scopes({ tables }: { tables: readonly Table[] }): ReactElement {
  const [, route] = useRoute('/access/:scope');
  const [parameters, setParameters] = useSearchParams();
  const [typed, setTyped] = useState(parameters.get('search') ?? '');
  const search = useDeferredValue(typed);

  const table = tables.find(({ scope }) => scope === route?.scope);
  if (!table) return <Redirect replace to={`/access/platform?${parameters}`} />;
  const rows = rowsMatching(table, search);
  const [row, column] = [parameters.get('row'), parameters.get('column')];

  return (
    <>
      <Tabs
        label="Scopes"
        links={Object.fromEntries(tables.map((each) => [pathOf(each), inWords(each.scope)]))}
      />
      <div className="access-tools">
        <TextField
          label="Search by field or capability"
          hideLabel
          type="search"
          placeholder="Search by field or capability"
          spellCheck={false}
          autoCapitalize="none"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <span className="quiet" role="status">
          {rows.length} of {table.rows.length} rows
        </span>
        <Legend />
      </div>
      {rows.length > 0 ? (
        <Matrix
          key={`${table.scope} ${search}`}
          table={{ ...table, rows }}
          onOpen={(cell) => setParameters(cell, { replace: true })}
        />
      ) : (
        <NoRows tables={tables} search={search} />
      )}
      <p className="quiet">
        {table.scope === 'platform'
          ? 'This table has every field. A column is one platform role.'
          : `This table has the fields that a ${table.scope} guards. A column is one role there.`}{' '}
        It knows the policy, not the moment: a lock or a suspension can still withhold a capability.
        The <Link href="/explorer">explorer</Link> checks an operation against the facts.
      </p>
      {row !== null && column !== null && (
        <Explanation
          cell={{ scope: table.scope, row, column }}
          onClose={() => setParameters({}, { replace: true })}
        />
      )}
    </>
  );
}

function NoRows({ tables, search }: { tables: readonly Table[]; search: string }): ReactElement {
  const links = tables
    .filter((table) => rowsMatching(table, search).length > 0)
    .map((table) => (
      <Link key={table.scope} className="button small" href={pathOf(table)}>
        Look in {inWords(table.scope)}
      </Link>
    ));
  return (
    <Empty
      icon="search"
      title="No field matches"
      action={<div className="row center">{links}</div>}
    >
      Try a part of a name, such as <code>Mutation.</code>, or of a capability.
    </Empty>
  );
}
