import { useSyncExternalStore, type ReactElement } from 'react';
import { messageOf } from '../api/http';
import { Icon } from './icon';

interface Toast {
  readonly text: string;
  readonly tone: 'good' | 'bad';
}

const SHOWN_MS = { good: 4000, bad: 12_000 };

let toasts: readonly Toast[] = [];
const changes = new EventTarget();

function show(next: readonly Toast[]): void {
  toasts = next;
  changes.dispatchEvent(new Event('change'));
}

function watch(watcher: () => void): () => void {
  changes.addEventListener('change', watcher);
  return () => changes.removeEventListener('change', watcher);
}

function dismiss(gone: Toast): void {
  show(toasts.filter((other) => other !== gone));
}

/** Says something briefly, in a corner of the window. */
export function toast(text: string, tone: Toast['tone'] = 'good'): void {
  const added = { text, tone };
  show([...toasts.filter((other) => other.text !== text), added]);
  setTimeout(() => dismiss(added), SHOWN_MS[tone]);
}

export function toastFailure(error: unknown): void {
  toast(messageOf(error), 'bad');
}

export function Toasts(): ReactElement {
  return (
    <div className="toasts" aria-live="polite">
      {useSyncExternalStore(watch, () => toasts).map((shown) => (
        <div key={shown.text} className="toast" data-tone={shown.tone}>
          <Icon name={shown.tone === 'good' ? 'check' : 'alert'} />
          <span>{shown.text}</span>
          <button
            className="button ghost small"
            aria-label="Dismiss"
            onClick={() => dismiss(shown)}
          >
            <Icon name="cross" />
          </button>
        </div>
      ))}
    </div>
  );
}
