import { basename } from 'node:path';
import type { Guard } from '../../directives/plan';
import { describeRule } from '../../policy/rules';
import type { Verdict } from '../../policy/verdicts';
import type { AccessGuard, AccessStage } from './generated';

/** A verdict, or a sentence on why there is none yet. */
export type Finding = Verdict | { readonly dependsOn: string };

/** A guard as clients see it. Without a finding, it was not asked. */
export function showGuard(guard: Guard, stage: AccessStage, finding?: Finding): AccessGuard {
  const { coordinate, rule, place } = guard;
  // The folder would tell a client how the server's disk is laid out.
  const source = place && `${basename(place.file)}:${place.line}`;
  const shown = { coordinate, stage, requires: describeRule(rule), source };
  if (!finding) return shown;
  if ('dependsOn' in finding) return { ...shown, verdict: 'DEPENDS', message: finding.dependsOn };
  const { reason, message } = finding;
  return finding.allowed
    ? { ...shown, verdict: 'ALLOWED', reason, message }
    : { ...shown, verdict: 'REFUSED', code: finding.code, reason, message };
}
