import type { ReactElement } from 'react';
import { propertiesOf } from './reading';

function asText(value: unknown): string {
  return typeof value === 'string' ? value : (JSON.stringify(value, null, 2) ?? '');
}

/** A proposal's values side by side. A creation has no `before`, and a deletion no `after`. */
export function Comparison({ before, after }: { before: unknown; after: unknown }): ReactElement {
  const [old, next] = [propertiesOf(before), propertiesOf(after)];
  const isText = (name: string): boolean => typeof (next.get(name) ?? old.get(name)) === 'string';
  const names = [...new Set([...old.keys(), ...next.keys()])].sort(
    (one, other) => Number(isText(other)) - Number(isText(one)),
  );
  const differs = (name: string): boolean =>
    JSON.stringify(old.get(name)) !== JSON.stringify(next.get(name));
  const unchanged = names.filter((name) => !differs(name));

  return (
    <>
      <dl className="approvals-comparison">
        {names.filter(differs).map((name) => {
          // The text "1" and the number 1 must not look alike.
          const mixed = before && after && typeof old.get(name) !== typeof next.get(name);
          const show = (value: unknown): string =>
            asText(mixed && typeof value === 'string' ? JSON.stringify(value) : value);
          const [was, willBe] = [show(old.get(name)), show(next.get(name))];
          return (
            <div key={name} data-json={!isText(name)}>
              <dt>{name}</dt>
              {old.has(name) && <Side label="Before" text={was} other={willBe} />}
              {next.has(name) && <Side label="After" text={willBe} other={was} />}
            </div>
          );
        })}
      </dl>
      {unchanged.length > 0 && <small className="quiet">Unchanged: {unchanged.join(', ')}</small>}
    </>
  );
}

const wordsOf = (text: string): string[] => text.split(/(\s+)/);

function sharedStart(one: readonly string[], other: readonly string[]): number {
  const index = one.findIndex((word, position) => word !== other[position]);
  return index === -1 ? one.length : index;
}

interface SideProps {
  label: 'Before' | 'After';
  text: string;
  other: string;
}

/** Marks all from the first word that differs to the last. */
function Side({ label, text, other }: SideProps): ReactElement {
  const [words, others] = [wordsOf(text), wordsOf(other)];
  const start = sharedStart(words, others);
  const end =
    words.length - sharedStart(words.slice(start).reverse(), others.slice(start).reverse());
  const Mark = label === 'Before' ? 'del' : 'ins';
  return (
    <dd data-tone={label === 'Before' ? 'bad' : 'good'}>
      <small>{label}</small>
      <div>
        {words.slice(0, start).join('')}
        <Mark>{words.slice(start, end).join('')}</Mark>
        {words.slice(end).join('')}
        {text === '' && <i className="quiet">Empty</i>}
      </div>
    </dd>
  );
}
