import { useLayoutEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { moveCarets } from './carets';
import type { SharedText } from './shared-text';
import { useTextState } from './use-shared-text';

interface Props {
  code: SharedText;
  isDisabled: boolean;
  describedBy: string;
}

function display(area: HTMLTextAreaElement, stored = ''): void {
  // A textarea knows only one kind of line break.
  const text = stored.replace(/\r\n?/g, '\n');
  const { value, selectionStart, selectionEnd, selectionDirection, scrollTop } = area;
  if (value === text) return;
  const [start = 0, end = 0] = moveCarets(value, text, [selectionStart, selectionEnd]);
  area.value = text;
  area.setSelectionRange(start, end, selectionDirection);
  area.scrollTop = scrollTop;
}

export function Editor({ code, isDisabled, describedBy }: Props): ReactElement {
  const area = useRef<HTMLTextAreaElement>(null);
  const gutter = useRef<HTMLPreElement>(null);
  const previousKey = useRef('');
  const lines = (useTextState(code).text ?? '').split('\n');

  // Not through a render: a key pressed before that would undo the other writer's edit.
  useLayoutEffect(() => {
    const follow = (): void => {
      if (area.current) display(area.current, code.state.text);
    };
    follow();
    return code.watch(follow);
  }, [code]);

  function indent(event: KeyboardEvent): void {
    const isLeaving = isDisabled || event.shiftKey || previousKey.current === 'Escape';
    previousKey.current = event.key;
    if (event.key !== 'Tab' || isLeaving) return;
    event.preventDefault();
    // The only way to insert text that the browser's undo knows about.
    document.execCommand('insertText', false, '  ');
  }

  // Read-only rather than disabled, so that it can still be scrolled and copied by keyboard.
  return (
    <div className="room-editor">
      <pre ref={gutter} aria-hidden>
        {lines.map((_, index) => index + 1).join('\n')}
      </pre>
      <textarea
        ref={area}
        aria-label="Code"
        aria-describedby={describedBy}
        aria-disabled={isDisabled}
        readOnly={isDisabled}
        wrap="off"
        spellCheck={false}
        autoCapitalize="none"
        autoCorrect="off"
        onInput={({ currentTarget }) => code.type(currentTarget.value)}
        onKeyDown={indent}
        onCompositionStart={() => code.setComposing(true)}
        onCompositionEnd={() => code.setComposing(false)}
        onScroll={({ currentTarget }) => gutter.current?.scrollTo(0, currentTarget.scrollTop)}
      />
    </div>
  );
}
