import { useSyncExternalStore } from 'react';

const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

const KEY = 'usher:theme';

function readTheme(): Theme {
  return THEMES.find((theme) => theme === localStorage.getItem(KEY)) ?? 'system';
}

function watch(watcher: () => void): () => void {
  addEventListener('storage', watcher);
  return () => removeEventListener('storage', watcher);
}

export function useTheme(): Theme {
  return useSyncExternalStore(watch, readTheme);
}

export function chooseTheme(theme: Theme): void {
  localStorage.setItem(KEY, theme);
  // The browser tells only the other tabs.
  dispatchEvent(new StorageEvent('storage'));
}

export function applyTheme(): void {
  const apply = (): void => document.documentElement.setAttribute('data-theme', readTheme());
  apply();
  watch(apply);
}
