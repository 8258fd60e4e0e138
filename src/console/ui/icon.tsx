import type { ReactElement } from 'react';

const PATHS = {
  home: 'M3 9.5 10 3l7 6.5V17h-4.5v-4.5h-5V17H3z',
  code: 'm6.5 6-4 4 4 4m7-8 4 4-4 4m-2.5-10-2 12',
  grid: 'M3 3h14v14H3zM3 8h14M8 3v14',
  people:
    'M7.5 9a3 3 0 1 0 0-6 3 3 0 0 0 0 6zM2 17a5.5 5.5 0 0 1 11 0m0-13.8a3 3 0 0 1 0 5.6m2 3.2a5.5 5.5 0 0 1 3 5',
  building: 'M4 17V3h8v14m0-9h4v9M2 17h16M7 7h2m-2 3h2m-2 3h2',
  inbox: 'M3 11 5 4h10l2 7v5H3zm0 0h4l1 2h4l1-2h4',
  list: 'M7 5h10M7 10h10M7 15h10M3 5h.5M3 10h.5M3 15h.5',
  lock: 'M4.5 9h11v8h-11zM7 9V6a3 3 0 0 1 6 0v3',
  check: 'm4 10.5 4 4 8-9',
  cross: 'm5 5 10 10M15 5 5 15',
  alert: 'M10 3 2 17h16zm0 5.5v3.5m0 2.3v.2',
  menu: 'M3 5h14M3 10h14M3 15h14',
  plus: 'M10 4v12M4 10h12',
  play: 'M6 4v12l10-6z',
  copy: 'M7 7h10v10H7zM4 13H3V3h10v1',
  search: 'M9 15A6 6 0 1 0 9 3a6 6 0 0 0 0 12zm4.3-1.7L17 17',
  contrast: 'M10 17a7 7 0 1 0 0-14 7 7 0 0 0 0 14zm0-14v14m0-10.5h5.5M10 10h7m-7 3.5h5.5',
};

export type IconName = keyof typeof PATHS;

/** Decoration: the text beside it carries the meaning. */
export function Icon({ name }: { name: IconName }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
