import { I18nError } from 'ngx-i18n-store/messages';
import type { Config } from '../project/config';
import type { Provider } from './provider';
import { deepl } from './providers/deepl';
import { google } from './providers/google';
import { openai, type ModelOptions } from './providers/openai';

export interface ProviderOptions extends ModelOptions {
  readonly provider?: 'google' | 'deepl' | 'openai';
}

export function chooseProvider(options: ProviderOptions, config: Config): Provider {
  if (options.provider === 'openai') return openai(options, config);
  if (options.model || options.batchSize) {
    const problem = '--model and --batch-size are for a language model. Add --provider openai.';
    throw new I18nError('invalid-option', problem);
  }
  return options.provider === 'deepl' ? deepl() : google();
}
