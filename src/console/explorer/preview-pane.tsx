import { useGraphiQL } from '@graphiql/react';
import { useEffect, useState, type ReactElement } from 'react';
import { Link } from 'wouter';
import { GuardList } from '../access/guard-list';
import { Sentence, VerdictMark, VERDICTS } from '../access/verdict';
import { useSessionStatus } from '../api/use-session';
import { Badge } from '../ui/badge';
import { Checkbox } from '../ui/fields';
import { usePreview, type Preview, type PreviewedField } from './use-preview';

/** Says which fields of the current operation would be refused, before it is run. */
export function PreviewPane(): ReactElement {
  const { username } = useSessionStatus();
  const { preview, isCurrent } = usePreview();
  const [showsAll, setShowsAll] = useState(false);
  useMarks(preview);

  const caller = preview?.hasOwnCaller ? 'the caller in your header' : username;
  const fields = preview?.fields.filter(({ verdict }) => showsAll || verdict !== 'ALLOWED') ?? [];
  return (
    <section className="preview" aria-label="Before you run it" aria-busy={!isCurrent}>
      <header>
        <h2>Before you run it{caller ? ` as ${caller}` : ', signed out'}</h2>
        <div className="row" role="status">
          {preview ? <Summary {...preview} /> : <span className="quiet">Asking the guards…</span>}
        </div>
        {preview && preview.fields.length > 0 && (
          <Checkbox
            label="All fields"
            checked={showsAll}
            onChange={({ target }) => setShowsAll(target.checked)}
          />
        )}
      </header>
      {fields.length > 0 && (
        <ul>
          {fields.map((field, index) => (
            <FieldVerdict key={`${index} ${field.path.join()}`} {...field} />
          ))}
        </ul>
      )}
    </section>
  );
}

function Summary({ fields, problem }: Preview): ReactElement {
  if (problem) return <span className="quiet">It would not start. {problem}</span>;
  if (fields.length === 0) return <span className="quiet">No field here has a guard to ask.</span>;
  const count = (wanted: string): number => fields.filter((f) => f.verdict === wanted).length;
  const [refused, depending] = [count('REFUSED'), count('DEPENDS')];
  return (
    <>
      {refused > 0 && <Badge tone="bad">{refused} refused</Badge>}
      {depending > 0 && (
        <Badge tone="warn">
          {depending} {depending === 1 ? 'depends' : 'depend'} on the object
        </Badge>
      )}
      {refused + depending === 0 && <Badge tone="good">Every guard passes</Badge>}
    </>
  );
}

function FieldVerdict(previewed: PreviewedField): ReactElement {
  const { path, field, verdict, guards } = previewed;
  return (
    <li>
      <details>
        <summary>
          <VerdictMark verdict={verdict} />
          <span>
            <span className="visually-hidden">{VERDICTS[verdict].word}: </span>
            <code>{path.join('.')}</code>{' '}
            <span className="quiet">
              <Sentence>{reasonFor(previewed)}</Sentence>
            </span>
          </span>
        </summary>
        <div>
          {guards.length > 0 ? (
            <GuardList guards={guards} />
          ) : (
            <span className="quiet">It has no guard of its own.</span>
          )}
          <Link href={`/access/platform?${new URLSearchParams({ search: field })}`}>
            Who may use {field}?
          </Link>
        </div>
      </details>
    </li>
  );
}

function reasonFor({ verdict, cause, guards, followsWrite }: PreviewedField): string {
  if (!cause) {
    const met = [...new Set(guards.map(({ requires }) => requires))];
    return met.length > 0 ? `Requires ${met.join(', and ')}.` : '';
  }
  const isHidden = verdict === 'REFUSED' && cause.stage === 'RESULT';
  return [
    isHidden && 'It would run, but its result would be withheld.',
    cause.message,
    verdict === 'REFUSED' && followsWrite && 'That is as things stand; a mutation runs first.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Underlines the same fields in the editor. */
function useMarks(preview: Preview | undefined): void {
  const editor = useGraphiQL((state) => state.queryEditor);
  useEffect(() => {
    if (!editor || editor.getValue() !== preview?.query) return;
    const marks = preview.fields.flatMap((field) => {
      const { location, verdict, path } = field;
      if (!location || verdict === 'ALLOWED') return [];
      const { line, column } = location;
      const range = {
        startLineNumber: line,
        endLineNumber: line,
        startColumn: column,
        endColumn: column + (path.at(-1)?.length ?? 0),
      };
      const hoverMessage = { value: `**${VERDICTS[verdict].word}.** ${reasonFor(field)}` };
      return {
        range,
        options: { inlineClassName: `preview-${verdict.toLowerCase()}`, hoverMessage },
      };
    });
    const collection = editor.createDecorationsCollection(marks);
    return () => collection.clear();
  }, [editor, preview]);
}
