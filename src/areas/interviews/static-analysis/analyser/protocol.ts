export const LANGUAGES = ['JAVASCRIPT', 'TYPESCRIPT', 'PYTHON'] as const;

export type AnalysedLanguage = (typeof LANGUAGES)[number];

export interface Assignment {
  readonly code: string;
  readonly language: AnalysedLanguage;
}

export interface Finding {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly rule: string;
  readonly message: string;
}

export type Analyser = (code: string) => Finding[];

export interface Result {
  readonly findings: Finding[];
  readonly findingCount: number;
}

/** The time limit runs from `started`, so that loading the analyser does not count. */
export type Report = 'started' | Result;
