import { messageError } from '../errors/message-error';
import type { MessageArgument, MessagePart } from '../parsing/message-part';
import type {
  CompiledMessage,
  FormatterLookup,
  MessageParams,
  PlaceholderResolver,
} from './compiled-message';
import { KeyParam } from './key-param';
import { numberRules } from './number-rules';
import { paramReader } from './param-reader';
import { printParam } from './print-param';

/** `count` is what `#` stands for. */
type Render = (
  params?: MessageParams | null,
  resolve?: PlaceholderResolver,
  count?: number,
) => string;
type RenderValue = (value: unknown, ...context: Parameters<Render>) => string;

/** Turns a parsed message into nested closures, so that formatting makes no decision twice. */
export function compileParts(
  parts: readonly MessagePart[],
  language: string,
  allowReferences: boolean,
  findFormatter: FormatterLookup,
): CompiledMessage {
  function compileSequence(sequence: readonly MessagePart[]): Render {
    const steps = sequence.map((part) => (typeof part === 'string' ? part : compileArgument(part)));
    return (params, resolve, count) => {
      let text = '';
      for (const step of steps)
        text += typeof step === 'string' ? step : step(params, resolve, count);
      return text;
    };
  }

  function compileArgument(argument: MessageArgument): Render {
    const { name, type, raw } = argument;
    if (type === '#') {
      const format = numberRules(language, '#');
      return (_params, _resolve, count) => format(count as number);
    }
    const read = paramReader(name);
    const render = compileValue(argument);
    return (params, resolve, count) => {
      const value = read(params);
      if (value === undefined) {
        const text = resolve?.(name, allowReferences && type === '{{');
        // A select has a branch for what it does not know, which reads better than its source.
        if (type !== 'select') return text ?? raw;
      }
      if (value instanceof KeyParam) return resolve?.(value.key, true) ?? value.key;
      return render(value, params, resolve, count);
    };
  }

  function compileValue({ type, raw, style, offset = 0, branches }: MessageArgument): RenderValue {
    if (type === '{{') return printParam;
    if (!type) return (value) => (value === null || value === false ? '' : printParam(value));

    if (branches) {
      // An exact match (`=1`) is filed under its number, where no category can meet it.
      const renders = new Map<unknown, Render>();
      branches.forEach((branch, selector) =>
        renders.set(selector[0] === '=' ? +selector.slice(1) : selector, compileSequence(branch)),
      );
      const other = renders.get('other') as Render;
      if (type === 'select') {
        return (value, params, resolve, count) =>
          (renders.get(printParam(value)) ?? other)(params, resolve, count);
      }
      // The first `Intl.PluralRules` of a page takes milliseconds, and `=1` with `other` needs none.
      const hasCategories = [...branches.keys()].some((selector) => !/^(=|other$)/.test(selector));
      const category = hasCategories ? numberRules(language, type) : undefined;
      return (value, params, resolve) => {
        const exact = Number(value);
        const count = exact - offset;
        return (renders.get(exact) ?? renders.get(category?.(count)) ?? other)(
          params,
          resolve,
          count,
        );
      };
    }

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

  return { format: compileSequence(parts) };
}
