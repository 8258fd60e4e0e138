import type { Problem } from '../../errors/problems';
import { someOf } from '../../errors/wording';
import type { Model } from '../model';
import { Audience } from './audience';
import { countRevealsObjects } from './count-reveals-objects';
import { filterRevealsField } from './filter-reveals-field';
import type { Advice } from './finding';
import { idWithoutGuard } from './id-without-guard';

/** More findings of one kind than this become one warning. */
const MAX_LISTED = 10;

export interface AdviceOptions {
  readonly isGrouped: boolean;
  /** Whether the reader can change this file. */
  readonly isEditable: (file: string) => boolean;
}

/** Warns of what the guards allow, but their author is unlikely to mean. It goes by names. */
export function adviceOn(model: Model, { isGrouped, isEditable }: AdviceOptions): Problem[] {
  const audience = new Audience(model);
  return [
    ...idWithoutGuard(model),
    filterRevealsField(model, audience),
    countRevealsObjects(model, audience),
  ].flatMap((advice) => {
    const findings = advice.findings.filter(({ place }) => !place || isEditable(place.file));
    return toWarnings({ ...advice, findings }, isGrouped);
  });
}

function toWarnings({ code, summary, remedy, findings }: Advice, isGrouped: boolean): Problem[] {
  if (isGrouped && findings.length > MAX_LISTED) {
    const names = someOf(findings.map(({ field }) => field));
    const message = `${findings.length} ${summary}: ${names}. ${remedy} --all-advice lists each.`;
    return [{ severity: 'warning', code, message, place: findings[0]?.place }];
  }
  return findings.map(({ field, fault, place }) => ({
    severity: 'warning',
    code,
    message: `${field} ${fault}. ${remedy}`,
    place,
  }));
}
