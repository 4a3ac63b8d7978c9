import type { Content, Placeholder, Unit } from '../catalogue';
import { describeSourceText, type SourceText } from '../source-text/describe-source-text';
import { placeholdersOf } from './content';
import { isTranslated } from './is-translated';
import { publicName } from './placeholder-names';
import { isAngularVariable, placeholderText } from './placeholder-text';
import { scanContent, type Choice, type Piece } from './scan-content';

/** What a unit alone does not tell about its message. */
export interface MessageOptions {
  /**
   * The text in the code that the unit was extracted from, such as `Hi {{name}}`. It gives back the
   * names of params, which Angular's files replace with `INTERPOLATION` and `VAR_PLURAL`.
   */
  readonly sourceText?: string;
  /** Finds a unit by its id. Angular keeps a plural that lies inside a sentence in its own unit. */
  readonly findUnit?: (id: string) => Unit | undefined;
}

/** A unit's source as a message that `compileMessage` reads, or `undefined` if it has none. */
export function sourceMessage(unit: Unit, options: MessageOptions = {}): string | undefined {
  return unitMessage(unit, ({ source }) => source, options);
}

/**
 * A unit's target as a message that `compileMessage` reads, or `undefined` if it is not translated.
 * A placeholder that names no param becomes `{{INTERPOLATION}}`, after its own name.
 *
 * @example
 * targetMessage(unit, { sourceText: 'Hi {{name}}' }); // 'Hallo {{name}}'
 */
export function targetMessage(unit: Unit, options: MessageOptions = {}): string | undefined {
  return unitMessage(unit, (from) => (isTranslated(from) ? from.target : undefined), options);
}

function unitMessage(
  unit: Unit,
  side: (unit: Unit) => Content | undefined,
  { sourceText, findUnit }: MessageOptions,
): string | undefined {
  const content = side(unit);
  if (!content) return undefined;
  const described = sourceText === undefined ? undefined : describeSourceText(sourceText);

  const nestedMessage = ({ name, unitId }: Placeholder): string | undefined => {
    const nested = described?.nested.get(name);
    const ids = [unitId ?? [], Object.values(nested?.ids ?? {})].flat();
    const found = ids.map((id) => findUnit?.(id)).find((candidate) => candidate);
    const inner = found && (side(found) ?? found.source);
    return inner ? writeMessage(inner, found.source, nested) : nested?.text;
  };
  return writeMessage(content, unit.source, described, nestedMessage);
}

function writeMessage(
  content: Content,
  source: Content | undefined,
  described: SourceText | undefined,
  nestedMessage?: (placeholder: Placeholder) => string | undefined,
): string {
  if (content.every((part) => typeof part === 'string' && !part.includes('VAR_'))) {
    return content.join('');
  }
  const twins = new Map(placeholdersOf(source).map((twin) => [publicName(twin.name), twin]));

  function resolve(own: Placeholder, inAngularChoice: boolean): { raw: string; icu?: true } {
    const name = publicName(own.name);
    const twin = twins.get(name);
    const placeholder = {
      ...own,
      text: own.text ?? twin?.text,
      unitId: own.unitId ?? twin?.unitId,
    };
    const nested = /^ICU(_\d+)?$/.test(name) ? nestedMessage?.(placeholder) : undefined;
    if (nested !== undefined) return { raw: nested, icu: true };
    const typed = described?.placeholders.get(name);
    if (typed !== undefined) return { raw: typed };
    const raw = placeholderText(placeholder);
    // A binding such as `[class]="{ on: true }"` would be read as part of the plural.
    const unsafe = inAngularChoice && raw.startsWith('<') && /[{}]/.test(raw);
    return { raw: unsafe ? placeholderText({ name: own.name }) : raw };
  }

  function writeChoice(choice: Choice): string {
    const angular = isAngularVariable(choice.name);
    const variable = angular ? described?.placeholders.get(choice.name) : undefined;
    const branches = choice.branches.map(({ head, pieces }) => `${head}${write(pieces, angular)}}`);
    // Angular shows nothing when no branch fits, while ICU insists on `other`.
    const complete = !angular || choice.branches.some(({ selector }) => selector === 'other');
    const head = variable ? choice.head.replace(choice.name, () => variable) : choice.head;
    return head + branches.join('') + (complete ? '' : ' other {}') + choice.tail;
  }

  function write(pieces: Piece[], inAngularChoice: boolean): string {
    const parts: string[] = [];
    // Angular's ICU knows no quoting, so an apostrophe must not start one here.
    const closeText = (): void => {
      if (/(?<![}#'])'$/.test(parts.slice(-2).join('').slice(-2))) parts.push("'");
    };
    for (const piece of pieces) {
      if (piece.kind === 'placeholder') {
        const { raw, icu } = resolve(piece.placeholder, inAngularChoice);
        if (icu) closeText();
        parts.push(raw);
      } else if (piece.kind === 'choice') {
        if (isAngularVariable(piece.name)) closeText();
        parts.push(writeChoice(piece));
      } else if (piece.kind === 'number' && inAngularChoice) {
        closeText();
        // In a template `#` is a plain character. In a text from the code it is the number.
        parts.push(described ? '#' : "'#'");
      } else {
        parts.push(piece.raw);
      }
    }
    if (inAngularChoice) closeText();
    return parts.join('');
  }

  return write(scanContent(content), false);
}
