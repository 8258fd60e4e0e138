import { notConfigured } from '../../../not-configured';
import type { Settings } from '../../context';
import { AI_SETTINGS } from '../settings';

export interface Endpoint {
  readonly url: URL;
  readonly key: string | undefined;
  readonly model: string;
  readonly timeoutMs: number;
  readonly maxTokens: number;
}

/** @throws UsherError that names the setting which is missing. A local server needs no key. */
export function endpointOf(settings: Settings): Endpoint {
  const { aiUrl, aiKey: key, aiModel: model, aiTimeoutSeconds, aiMaxTokens: maxTokens } = settings;
  if (aiUrl === undefined) throw notConfigured('A language model', AI_SETTINGS.aiUrl[0]);
  if (model === undefined) throw notConfigured('A language model', AI_SETTINGS.aiModel[0]);
  const url = new URL(aiUrl);
  url.pathname = url.pathname.replace(/(\/chat\/completions)?\/*$/, '/chat/completions');
  return { url, key, model, timeoutMs: aiTimeoutSeconds * 1000, maxTokens };
}
