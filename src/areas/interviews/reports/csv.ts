import { stringify } from 'csv-stringify/sync';
import type { ReportDocument } from './document';

/** A header and one row. The columns never vary, so the rows of several files can be joined. */
export function toCsv(document: ReportDocument): string {
  const { session, candidate, interviewer, scores, problems, feedback } = document;
  const row = {
    session_id: session.id,
    name: asText(session.name),
    mode: session.mode,
    status: session.status,
    started_at: session.startedAt.toISOString(),
    ended_at: session.endedAt?.toISOString(),
    coding_seconds: session.codingSeconds,
    candidate_id: candidate?.id,
    candidate: asText(candidate?.username),
    interviewer_id: interviewer?.id,
    interviewer: asText(interviewer?.username),
    problems: asText(problems.map(({ problem }) => problem.title).join('\n')),
    problems_solved: problems.filter(({ secondsToSolve }) => secondsToSolve !== null).length,
    runs: document.runCount,
    submissions: document.submissionCount,
    hints: document.hintCount,
    score_overall: scores.overall,
    score_correctness: scores.correctness,
    score_speed: scores.speed,
    score_independence: scores.independence,
    score_feedback: scores.feedback,
    rating_communication: feedback?.communication,
    rating_expertise: feedback?.expertise,
    rating_overall: feedback?.overall,
    comment: asText(feedback?.comment),
  };
  return stringify([row], {
    header: true,
    // Without the mark, Excel reads the file in the system's legacy encoding.
    bom: true,
    record_delimiter: 'windows',
    quoted_string: true,
    escape_formulas: true,
  });
}

/** What `escape_formulas` leaves to be evaluated: a formula after spaces, a number, date or truth. */
const CONVERTED = /^\s+[=+\-@＝＋－＠]|^[\s$(.]*\d[\d\s.,:/%)e+-]*$|^\s*(true|false)\s*$/i;

function asText(value: string | null | undefined): string | null {
  if (!value) return null;
  return CONVERTED.test(value) ? `'${value}` : value;
}
