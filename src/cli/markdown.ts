import type { Place } from '../errors/problems';

const PROSE = /^(\p{L}+(['-]\p{L}+)*|\d*|→)$/u;

/**
 * One line of Markdown that shows this text and does nothing. All but plain words become code,
 * because a backslash would not keep GitHub from linking a URL or notifying the user `@public`.
 */
export function inlineText(text: string): string {
  return text
    .split(/\s+/)
    .map((word) => {
      const [, opening = '', core = '', closing = ''] =
        /^("?)(.*?)("?[,.:;?]?)$/su.exec(word) ?? [];
      return PROSE.test(core) ? word : opening + inlineCode(core) + closing;
    })
    .join(' ');
}

export function inlineCode(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const [fence, padding] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return fence + padding + text.replace(/\s+/g, ' ') + padding + fence;
}

export function inlinePlace(place: Place | undefined): string {
  return place ? ` at ${inlineCode(`${place.file}:${place.line}`)}` : '';
}
