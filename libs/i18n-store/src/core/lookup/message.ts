import type { CompiledMessage } from 'ngx-i18n-store/messages';
import type { FoundMessage } from '../contract/layer';

/**
 * A message that was found, with all that the formatter needs to show it again. It is one object,
 * because a switch reads thousands and each further object costs a cache miss.
 */
export interface Message extends FoundMessage {
  /** Its last text. That stands for ever if there is no `param`, or else while that has this `value`. */
  text: string | undefined;
  /** Most messages are too simple to need it. */
  compiled?: CompiledMessage;
  param?: string;
  value?: unknown;
}
