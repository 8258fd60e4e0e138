import type { ReactElement } from 'react';

/** Inputs and outputs side by side, each under its label. Those without a text are left out. */
export function LabelledTexts({
  texts,
}: {
  texts: Readonly<Record<string, string | null | undefined>>;
}): ReactElement {
  return (
    <dl className="room-texts">
      {Object.entries(texts).map(
        ([label, text]) =>
          text != null && (
            <div key={label}>
              <dt>{label}</dt>
              <dd>
                <pre className="code-block">{text || <i className="quiet">nothing</i>}</pre>
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}
