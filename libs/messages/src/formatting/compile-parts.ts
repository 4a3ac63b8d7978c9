import { messageError } from '../errors/message-error';
import { BUILT_IN_TYPE } from '../parsing/built-in-type';
import type { MessageArgument, MessagePart } from '../parsing/message-part';
import type { CompiledMessage, CompileOptions, FormatterLookup } from './compiled-message';
import type { MarkedFormat } from './marked-format';
import { numberRules } from './number-rules';
import { printParam } from './print-param';
import { renderSteps, type Show, type Step } from './render-steps';
import { RULES_SELECTOR } from './rules-selector';

/** Decides how each placeholder of a parsed message is shown, so that formatting need not. */
export function compileParts(
  parts: readonly MessagePart[],
  { language, locale = language, timeZone }: CompileOptions,
  allowReferences: boolean,
  findFormatter: FormatterLookup,
): CompiledMessage {
  function toSteps(sequence: readonly MessagePart[]): Step[] {
    return sequence.map((part) => {
      if (typeof part === 'string') return part;
      const { name, type, raw } = part;
      return { name, type, raw, isKey: allowReferences && type === '{{', show: showOf(part) };
    });
  }

  function showOf({ type, raw, style, offset = 0, branches }: MessageArgument): Show {
    if (type === '{{') return printParam;
    if (type === '#') return numberRules(locale, type) as Show;
    if (!type) return (value) => (value === null || value === false ? '' : printParam(value));

    if (branches) {
      // An exact match (`=1`) is filed under its number, where no category can meet it.
      const steps = new Map<string | number, Step[]>();
      branches.forEach((branch, selector) => {
        const isExact = type !== 'select' && selector.startsWith('=');
        steps.set(isExact ? Number(selector.slice(1)) : selector, toSteps(branch));
      });
      const other = steps.get('other') as Step[];
      if (type === 'select') {
        return (value, params, resolve, count) =>
          renderSteps(steps.get(printParam(value)) ?? other, params, resolve, count);
      }
      const categoryOf = numberRules(`${branches.get(RULES_SELECTOR) ?? language}`, type);
      return (value, params, resolve) => {
        const count = Number(value) - offset;
        const branch = steps.get(Number(value)) ?? steps.get(categoryOf(count)) ?? other;
        return renderSteps(branch, params, resolve, count);
      };
    }

    const format = findFormatter(type, style, timeZone);
    if (!format) throw messageError('unknown-format', `No formatter for ${raw}`);
    return (value) => {
      // `Intl` would make it 0, or the first day of 1970. A formatter of the user's may have a text for it.
      if (value === null && BUILT_IN_TYPE.test(type)) return '';
      try {
        return format(value, locale, style);
      } catch (cause) {
        throw messageError('invalid-param', `Could not fill ${raw}: ${cause}`, cause);
      }
    };
  }

  // Bound, because a closure would keep all of this function's variables for each message.
  const format: MarkedFormat = renderSteps.bind(null, toSteps(parts));
  format.isConstant = parts.every((part) => typeof part === 'string');
  return { format };
}
