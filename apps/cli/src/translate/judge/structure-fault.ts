import type { MessageArgument, MessagePart } from 'ngx-i18n-store/messages';
import { messageArguments } from '../../dictionaries/message-arguments';
import { neededForms, pluralForms, ruleType } from '../../languages/plural-forms';
import { placeholdersIn } from '../verbatim';
import { tagNames } from './markup-fault';

type Parts = readonly MessagePart[];

/**
 * `check` compares the params of two messages as a whole. A machine's answer also has to keep their
 * formats and choices, and to print in each branch what the source prints there.
 */
export function structureFault(own: Parts, source: Parts, language: string): string | undefined {
  const [given, expected] = [messageArguments(own), messageArguments(source)];
  return [
    ...given.map((argument) => formatFault(argument, expected)),
    ...expected.map((choice) => choiceFault(choice, given, language)),
    ...given.map((choice) => selectorFault(choice, expected)),
    branchFault(own, [], expected, language),
  ].find(Boolean);
}

function formatFault(own: MessageArgument, expected: MessageArgument[]): string | undefined {
  if (own.branches || !own.name) return undefined;
  const namesakes = expected.filter(({ name }) => name === own.name);
  const fits = namesakes.some(({ type, style, branches }) =>
    branches ? type !== 'select' : type === own.type && style?.trim() === own.style?.trim(),
  );
  const model = namesakes.find(({ branches }) => !branches);
  return fits || !model ? undefined : `It has ${own.raw} where the source has ${model.raw}.`;
}

function twinsOf({ name, type }: MessageArgument, all: MessageArgument[]): MessageArgument[] {
  return all.filter((each) => each.name === name && each.type === type);
}

function choiceFault(
  choice: MessageArgument,
  given: MessageArgument[],
  language: string,
): string | undefined {
  const { name, type, branches, offset = 0 } = choice;
  if (!branches) return undefined;
  const twins = twinsOf(choice, given);
  const fixed = [...branches.keys()].filter((key) => type === 'select' || key.startsWith('='));
  const hasOneForm = neededForms(language, ruleType(type)).size === 1;
  if (!twins.length) {
    return hasOneForm && !fixed.length ? undefined : `It lacks the ${type} on ${name}.`;
  }
  const lacking = fixed.find((key) => !twins.some((twin) => twin.branches?.has(key)));
  if (lacking) return `Its ${type} on ${name} lacks the branch "${lacking}".`;
  const keepsOffset = twins.some((twin) => (twin.offset ?? 0) === offset);
  return keepsOffset ? undefined : `Its ${type} on ${name} has another offset than the source.`;
}

function selectorFault(own: MessageArgument, expected: MessageArgument[]): string | undefined {
  if (own.type !== 'select') return undefined;
  const twins = twinsOf(own, expected);
  const added = [...(own.branches?.keys() ?? [])].find(
    (key) => !twins.some(({ branches }) => branches?.has(key)),
  );
  return added && `Its select on ${own.name} has the branch "${added}", which the source lacks.`;
}

/** @param outside What is printed around these parts. */
function branchFault(
  parts: Parts,
  outside: readonly string[],
  expected: MessageArgument[],
  language: string,
): string | undefined {
  for (const choice of parts) {
    if (typeof choice === 'string' || !choice.branches) continue;
    const around = [...outside, ...printed(parts.filter((part) => part !== choice))];
    for (const [selector, branch] of choice.branches) {
      const models = twinsOf(choice, expected).flatMap(({ branches }) => [
        ...(branches?.values() ?? []),
      ]);
      if (isEmpty(branch) && !models.some(isEmpty)) return `Its branch "${selector}" is empty.`;
      const shown = [...around, ...printed(branch, choice.name)];
      const required = requiredIn(selector, twinsOf(choice, expected), language);
      const lacking = required.find((each) => !shown.includes(each));
      if (lacking) {
        const what = lacking === choice.name ? 'the number' : lacking;
        return `Its branch "${selector}" lacks ${what}, which the source prints there.`;
      }
      const beside = branch.filter((part) => typeof part === 'string' || !part.branches);
      const inner = [...around, ...printed(beside, choice.name)];
      const fault = branchFault(branch, inner, expected, language);
      if (fault) return fault;
    }
  }
  return undefined;
}

function isEmpty(branch: Parts): boolean {
  return branch.every((part) => typeof part === 'string' && !part.trim());
}

/** What all of the source's branches print that a branch with this selector may be made from. */
function requiredIn(selector: string, twins: MessageArgument[], language: string): string[] {
  const lists = twins.flatMap(({ name, type, branches = new Map<string, Parts>() }) => {
    const listOf = (key: string): string[] => printed(branches.get(key) ?? [], name);
    if (type === 'select') return [listOf(selector)];
    // "One file" and Arabic's dual say their number in words.
    const numbers = pluralForms(language, ruleType(type)).get(selector) ?? [];
    if (selector === 'other' || numbers.filter((n) => n > 1).length > 1) return [listOf('other')];
    const keys = branches.has(selector) ? [selector] : [...branches.keys()];
    return keys.map((key) => listOf(key).filter((each) => each !== name));
  });
  return lists[0]?.filter((each) => lists.every((list) => list.includes(each))) ?? [];
}

/** The params and tags that some parts show. @param counted The param that `#` stands for. */
function printed(parts: Parts, counted = '#'): string[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [...tagNames(part), ...placeholdersIn(part)];
    if (!part.branches) return part.name || counted;
    const inner = part.type === 'select' ? counted : part.name;
    return [...part.branches.values()].flatMap((branch) => printed(branch, inner));
  });
}
