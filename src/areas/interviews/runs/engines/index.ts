import type { Language } from '../../generated';
import type { Settings } from '../../context';
import type { Engine, Limits } from './engine';
import { judge0 } from './judge0';
import { quickJs } from './quickjs';

/** Null for a language that needs a Judge0 server, when there is none. */
export function engineFor(language: Language, settings: Settings): Engine | null {
  const limits: Limits = {
    seconds: settings.runSeconds,
    memoryMegabytes: settings.runMemoryMegabytes,
    outputBytes: settings.runOutputBytes,
  };
  if (language === 'JAVASCRIPT') return quickJs(limits);
  const { judge0Url: url, judge0Key: key, judge0KeyHeader: keyHeader, judge0Languages } = settings;
  return url ? judge0({ url, key, keyHeader }, judge0Languages[language], limits) : null;
}
