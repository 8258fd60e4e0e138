import { useId, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { toastFailure } from './toasts';
import { WhyNot } from './why-not';

interface Labelled {
  label: string;
  /** Keeps the label for screen readers only, as in a table's row. */
  hideLabel?: boolean;
  hint?: string;
}

interface FieldProps extends Labelled {
  children: (ids: { id: string; 'aria-describedby'?: string }) => ReactNode;
}

function Field({ label, hideLabel, hint, children }: FieldProps): ReactElement {
  const id = useId();
  const hintId = hint && `${id}-hint`;
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {children({ id, 'aria-describedby': hintId })}
      {hint && <small id={hintId}>{hint}</small>}
    </div>
  );
}

export function TextField({
  label,
  hideLabel,
  hint,
  ...input
}: Labelled & ComponentProps<'input'>): ReactElement {
  return (
    <Field {...{ label, hideLabel, hint }}>
      {(ids) => <input className="input" {...ids} {...input} />}
    </Field>
  );
}

export function TextArea({
  label,
  hideLabel,
  hint,
  ...area
}: Labelled & ComponentProps<'textarea'>): ReactElement {
  return (
    <Field {...{ label, hideLabel, hint }}>
      {(ids) => <textarea className="input" {...ids} {...area} />}
    </Field>
  );
}

interface SelectProps<Value extends string> extends Labelled {
  /** Each value, with its text. */
  options: Readonly<Partial<Record<Value, string>>>;
  value?: Value;
  /** If it gives a promise, a rejection is shown as a toast. */
  onChange?: (value: Value) => unknown;
  name?: string;
  /** Disables it, with this reason. */
  whyNot?: string;
}

export function Select<Value extends string>(props: SelectProps<Value>): ReactElement {
  const { options, value, onChange, name, whyNot, ...labelled } = props;
  const offered = Object.entries<string | undefined>(options);

  function choose(chosen: string): void {
    // Its only values are the keys of `options`.
    if (!whyNot) Promise.resolve(onChange?.(chosen as Value)).catch(toastFailure);
  }

  return (
    <Field {...labelled}>
      {(ids) => (
        <WhyNot reason={whyNot}>
          {(reasonId) => (
            <select
              className="input"
              {...ids}
              {...(whyNot && { 'aria-disabled': true, 'aria-describedby': reasonId })}
              name={name}
              value={value}
              onChange={({ target }) => choose(target.value)}
            >
              {offered.map(([key, text]) => (
                <option key={key} value={key} disabled={Boolean(whyNot) && key !== value}>
                  {text}
                </option>
              ))}
            </select>
          )}
        </WhyNot>
      )}
    </Field>
  );
}

export function Checkbox({
  label,
  ...input
}: { label: string } & ComponentProps<'input'>): ReactElement {
  return (
    <label className="checkbox">
      <input type="checkbox" {...input} />
      {label}
    </label>
  );
}
