import { TokenKind, type Location, type Token } from 'graphql';

export interface Range {
  readonly start: number;
  readonly end: number;
}

interface Edit extends Range {
  readonly text: string;
}

/** Collects changes by their places in the original text, and leaves the rest as it is. */
export class TextEditor {
  private readonly edits: Edit[] = [];
  /** They come after the edits at the same place, which still belong to the item before. */
  private readonly additions: Edit[] = [];

  constructor(private readonly original: string) {}

  replace({ start, end }: Range, text: string): void {
    this.edits.push({ start, end, text });
  }

  insert(at: number, text: string): void {
    this.replace({ start: at, end: at }, text);
  }

  /** Takes its line along if it has one to itself, and else the separator beside it. */
  remove({ start, end }: Range): void {
    const before = this.textBefore(start);
    const after = this.match(/[ \t,]*/y, end);
    const next = this.original.charAt(end + after.length);
    if (before.trim() === '' && (next === '\n' || next === '')) {
      const lineStart = start - before.length;
      const followsGap = /[\n{(]/.test(this.original.charAt(lineStart - 2));
      const breaks = this.match(followsGap ? /\n{0,2}/y : /\n?/y, end + after.length);
      this.replace({ start: lineStart, end: end + after.length + breaks.length }, '');
    } else if (next === ')' || next === '\n') {
      const kept = before.replace(/[ \t,]*$/, '');
      this.replace({ start: start - before.length + kept.length, end }, '');
    } else {
      this.replace({ start, end: end + after.length }, '');
    }
  }

  /** Adds items before the bracket that closes a list, in the layout that the list has. */
  append(last: Location, items: readonly string[]): void {
    const closer = tokenAfter(last.endToken);
    const margin = this.textBefore(closer.start);
    const text = items.join('\n');
    const add = (at: number, text: string): unknown =>
      this.additions.push({ start: at, end: at, text });
    if (margin.trim() === '') {
      const indent = this.indentAt(last.start);
      add(closer.start - margin.length, `${indent}${reindent(text, indent)}\n`);
    } else if (items.some((item) => /\n|^#/.test(item))) {
      const indent = this.indentAt(closer.start);
      add(last.end, `${reindent(`\n${text}`, `${indent}  `)}\n${indent}`);
    } else {
      add(last.end, `, ${items.join(', ')}`);
    }
  }

  indentAt(at: number): string {
    return this.match(/[ \t]*/y, at - this.textBefore(at).length);
  }

  toString(): string {
    // The sort is stable, so insertions at one place keep their order.
    const edits = [...this.edits, ...this.additions].sort(
      (a, b) => a.start - b.start || a.end - b.end,
    );
    const pieces: string[] = [];
    let done = 0;
    for (const { start, end, text } of edits) {
      pieces.push(this.original.slice(done, Math.max(done, start)), text);
      done = Math.max(done, end);
    }
    // In a minified file, an edit can bring two names together.
    return [...pieces, this.original.slice(done)]
      .filter((piece) => piece !== '')
      .map((piece, at, all) =>
        /^\w\w/.test(all[at - 1]?.slice(-1).concat(piece) ?? '') ? ` ${piece}` : piece,
      )
      .join('');
  }

  private textBefore(at: number): string {
    return at === 0 ? '' : this.original.slice(this.original.lastIndexOf('\n', at - 1) + 1, at);
  }

  private match(sticky: RegExp, at: number): string {
    sticky.lastIndex = at;
    return sticky.exec(this.original)?.[0] ?? '';
  }
}

/** Indents each line but the first, which goes where the caller puts it. */
export function reindent(text: string, indent: string): string {
  return text.replace(/\n(?=.)/g, `\n${indent}`);
}

export function locationOf({ loc }: { readonly loc?: Location }): Location {
  if (!loc) throw new TypeError('Expected a node that was parsed with its location.');
  return loc;
}

export function tokenAfter({ next }: Token): Token {
  if (!next) throw new TypeError('Expected a token to follow.');
  return next.kind === TokenKind.COMMENT ? tokenAfter(next) : next;
}

export function tokenBefore({ prev }: Token): Token {
  if (!prev) throw new TypeError('Expected a token to precede.');
  return prev.kind === TokenKind.COMMENT ? tokenBefore(prev) : prev;
}
