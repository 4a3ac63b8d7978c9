import { messageError } from '../errors/message-error';
import type { MessageArgument, MessagePart } from '../parsing/message-part';
import type { CompiledMessage, FormatterLookup } from './compiled-message';
import type { MarkedFormat } from './marked-format';
import { numberRules } from './number-rules';
import { printParam } from './print-param';
import { renderSteps, type Show, type Step } from './render-steps';

/** Decides how each placeholder of a parsed message is shown, so that formatting need not. */
export function compileParts(
  parts: readonly MessagePart[],
  language: string,
  allowReferences: boolean,
  findFormatter: FormatterLookup,
): CompiledMessage {
  /** All that the text depends on: the names of params, and the placeholders that a formatter fills. */
  const inputs = new Set<string>();

  function toSteps(sequence: readonly MessagePart[]): Step[] {
    return sequence.map((part) => {
      if (typeof part === 'string') return part;
      const { name, type, raw } = part;
      if (name) inputs.add(name);
      return { name, type, raw, isKey: allowReferences && type === '{{', show: showOf(part) };
    });
  }

  function showOf({ type, raw, style, offset = 0, branches }: MessageArgument): Show {
    if (type === '{{') return printParam;
    if (type === '#') return numberRules(language, type) as Show;
    if (!type) return (value) => (value === null || value === false ? '' : printParam(value));

    if (branches) {
      // An exact match (`=1`) is filed under its number, where no category can meet it.
      const steps = new Map<unknown, Step[]>();
      branches.forEach((branch, selector) =>
        steps.set(selector[0] === '=' ? +selector.slice(1) : selector, toSteps(branch)),
      );
      const category = type !== 'select' && numberRules(language, type);
      return (value, params, resolve, count) => {
        const selector = category ? Number(value) : printParam(value);
        if (category) count = (selector as number) - offset;
        const branch =
          steps.get(selector) ??
          steps.get(category && category(count as number)) ??
          steps.get('other');
        return renderSteps(branch as Step[], params, resolve, count);
      };
    }

    inputs.add(raw);
    const format = findFormatter(type, style);
    if (!format) throw messageError('unknown-format', `No formatter for ${raw}`);
    return (value) => {
      try {
        return format(value, language, style);
      } catch (cause) {
        throw messageError('invalid-param', `Could not fill ${raw}: ${cause}`, cause);
      }
    };
  }

  // Bound, because a closure would keep all of this function's variables for each message.
  const format: MarkedFormat = renderSteps.bind(null, toSteps(parts));
  const [name = '', another] = inputs;
  if (!another && !name.includes('.')) format.soleParam = name;
  return { format };
}
