import type { ReactElement } from 'react';

const FORMATS = {
  date: new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' }),
  time: new Intl.DateTimeFormat(undefined, { timeStyle: 'short' }),
  both: new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' }),
};

/** A `DateTime`, in the reader's zone and language. */
export function Time({
  at,
  show = 'both',
}: {
  at: string;
  show?: keyof typeof FORMATS;
}): ReactElement {
  return (
    <time dateTime={at} title={at}>
      {FORMATS[show].format(new Date(at))}
    </time>
  );
}
