import type { ReactElement } from 'react';
import { Link } from 'wouter';
import type { AuditRowFragment } from '../generated';
import { Icon } from '../ui/icon';
import { Notice } from '../ui/states';
import { explain } from './reasons';

/** Guard by guard, in the order in which they were decided. */
export function Decisions({ event }: { event: AuditRowFragment }): ReactElement {
  const { decisions, verdict, code, reason, scope } = event;
  const isGuardsDoing = decisions.some((each) => !each.isAllowed && each.reason === reason);
  const hasPassed = decisions.length > 0 && decisions.every(({ isAllowed }) => isAllowed);
  const ending = verdict === 'FAILED' ? 'could not be done' : 'was refused';

  return (
    <>
      {decisions.length > 0 && (
        <ol className="audit-guards" aria-label="Guards">
          {decisions.map((decision, index) => (
            <Decision key={index} {...decision} />
          ))}
        </ol>
      )}
      {reason && !isGuardsDoing && (
        <Notice tone="warn">
          {hasPassed ? `Its guards passed, but it ${ending}.` : `It ${ending}.`}{' '}
          {explain({ reason, scope })} <code>{[code, reason].filter(Boolean).join(' / ')}</code>
        </Notice>
      )}
      {!reason && decisions.length === 0 && (
        <p className="quiet">No guard’s decision is stored with this event.</p>
      )}
    </>
  );
}

function Decision(decision: AuditRowFragment['decisions'][number]): ReactElement {
  const { field, guard, isAllowed, reason, scope, capability, subjectId } = decision;
  const details = [reason, guard && guard !== field && `guard on ${guard}`, subjectId];
  return (
    <li data-tone={isAllowed ? 'good' : 'bad'}>
      <Icon name={isAllowed ? 'check' : 'cross'} />
      <div>
        <div>
          <strong>{isAllowed ? 'Passed' : 'Refused'}:</strong>{' '}
          {field ? <code>{field}</code> : 'the change'}
          {capability && (
            <>
              {' '}
              needs the {scope} capability <code>{capability}</code>
            </>
          )}
        </div>
        <div>
          {explain(decision)}{' '}
          {reason === 'MISSING_CAPABILITY' && scope && capability && (
            <Link
              href={`/access/${encodeURIComponent(scope)}?search=${encodeURIComponent(capability)}`}
            >
              Who holds it?
            </Link>
          )}
        </div>
        <small className="quiet">{details.filter(Boolean).join(' · ')}</small>
      </div>
    </li>
  );
}
