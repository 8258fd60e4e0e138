import { useState, type ReactElement } from 'react';
import type { AuditRowFragment } from '../generated';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { Time } from '../ui/time';
import { inWords } from '../ui/wording';
import type { Caller } from './callers';
import { Decisions } from './decisions';
import { useFilters, VERDICTS, type Filters } from './filters';

interface Props {
  event: AuditRowFragment;
  /** Its caller, if they are among those whom the filter knows by name. */
  caller?: Caller;
  /** Whether the filter can also look up other accounts. */
  findsAnyAccount: boolean;
}

/** The mutation of a write, or the root fields of a read. */
function actionOf({ type, decisions }: AuditRowFragment): string {
  const [subject, operation = subject ?? type] = type.split('.');
  if (['create', 'update', 'delete'].includes(operation)) return `${operation} ${subject}`;
  if (operation !== 'read' && operation !== 'subscribe') return operation;
  const fields = decisions.flatMap(
    ({ field }) => field?.replace(/^(Query|Subscription)\./, '') ?? [],
  );
  return `${operation} ${[...new Set(fields)].join(', ')}`;
}

export function AuditEvent({ event, caller, findsAnyAccount }: Props): ReactElement {
  const { type, verdict, reason, user, userId, scope, timestamp } = event;
  const [isOpen, setOpen] = useState(false);
  const { word, tone } = verdict
    ? VERDICTS[verdict]
    : ({ word: inWords(type.split('.')[2] ?? 'noted'), tone: 'neutral' } as const);
  const who =
    caller?.handle ?? user?.username ?? (userId ? 'A key or outside caller' : 'Unknown caller');
  const isFindable = caller !== undefined || (findsAnyAccount && user && !user.isDeleted);

  return (
    <li>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          <Badge tone={tone}>{word}</Badge>
          <strong>{who}</strong>
          <span>
            <code>{actionOf(event)}</code>
            {reason && <span className="quiet"> · {inWords(reason)}</span>}
          </span>
          <span className="quiet">{inWords(scope)}</span>
          <Time at={timestamp} />
        </summary>
        {isOpen && (
          <div className="stack audit-detail">
            <Decisions event={event} />
            <Facts event={event} user={isFindable ? who : userId} />
            <details>
              <summary className="quiet">Stored data</summary>
              <pre className="code-block">{JSON.stringify(event.data, null, 2)}</pre>
            </details>
          </div>
        )}
      </details>
    </li>
  );
}

function Facts({ event, user }: { event: AuditRowFragment; user?: string | null }): ReactElement {
  const { id, type, userId, subjectId, scope, scopeId } = event;
  const [filters, setFilters] = useFilters();
  const narrow = (text: string, by: Filters): ReactElement => (
    <Button small onClick={() => setFilters({ ...filters, ...by })}>
      {text}
    </Button>
  );
  const facts = [
    ['Event', `${type} #${id}`],
    ['User', userId],
    ['Subject', subjectId],
    [inWords(scope), scopeId === subjectId ? undefined : scopeId],
  ];
  return (
    <>
      <dl className="audit-facts">
        {facts.map(
          ([term, value], index) =>
            value && (
              <div key={index}>
                <dt className="quiet">{term}</dt>
                <dd>
                  <code>{value}</code>
                </dd>
              </div>
            ),
        )}
      </dl>
      {(user ?? subjectId) && (
        <div className="row">
          {user && narrow('Only this user', { user })}
          {subjectId && narrow('Only this subject', { subject: subjectId })}
        </div>
      )}
    </>
  );
}
