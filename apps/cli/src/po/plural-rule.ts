import jsep from 'jsep';
import { neededForms } from '../languages/plural-forms';

/** A file's `Plural-Forms`: how many forms a plural has, and which of them a whole number takes. */
export interface PluralRule {
  readonly header: string;
  readonly count: number;
  indexOf(number: number): number;
}

type Formula = (n: number) => number;

/** The formulas that translators' tools know, which they show with less doubt than a generated one. */
const USUAL_FORMULAS = [
  '0',
  'n != 1',
  'n > 1',
  'n%10!=1 || n%100==11',
  'n==1 ? 0 : n==2 ? 1 : 2',
  'n==1 ? 0 : n>=2 && n<=4 ? 1 : 2',
  'n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2',
  'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2',
  'n%10==1 && (n%100<11 || n%100>19) ? 0 : n%10>=2 && (n%100<11 || n%100>19) ? 1 : 2',
  'n%10==0 || (n%100>=11 && n%100<=19) ? 0 : n%10==1 && n%100!=11 ? 1 : 2',
  'n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2',
  'n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3',
  'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5',
];

const OPERATORS: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  '||': (a, b) => !!a || !!b,
  '&&': (a, b) => !!a && !!b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
};

/** Gives `undefined` for a header that is broken, or that picks a form which it does not have. */
export function parsePluralRule(header: string): PluralRule | undefined {
  const count = Number(/nplurals\s*=\s*(\d\d?)\b/.exec(header)?.[1]);
  const expression = /\bplural\s*=([^;]+)/.exec(header)?.[1] ?? '';
  try {
    const indexOf = compile(jsep(expression));
    const fits = Array.from({ length: 201 }, (_, n) => indexOf(n)).every(
      (i) => i >= 0 && i < count,
    );
    return fits ? { header, count, indexOf } : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The rule that has a form for each that a message needs in a language. Where `other` is only for
 * fractions, as in Polish, it is a last form that no whole number takes.
 */
export function usualPluralRule(language: string): PluralRule {
  const forms = [...neededForms(language).values()];
  const ruleOf = (formula: string): PluralRule | undefined =>
    parsePluralRule(`nplurals=${forms.length}; plural=(${formula});`);
  const fitting = USUAL_FORMULAS.map(ruleOf).find((rule) =>
    forms.every((numbers, index) => numbers.every((n) => rule?.indexOf(n) === index)),
  );
  return fitting ?? (ruleOf(generatedFormula(forms)) as PluralRule);
}

/** From 100 on, the rules go by the last two digits. */
function generatedFormula(forms: readonly (readonly number[])[]): string {
  const cases = forms.slice(0, -1).map((numbers, index) => {
    const large = numbers.filter((n) => n >= 100 && n < 200).map((n) => n - 100);
    const small = anyOf(
      'n',
      numbers.filter((n) => n < 100),
    );
    const test = [small, large.length && `(n>=100 && (${anyOf('n%100', large)}))`];
    return `${test.filter(Boolean).join(' || ')} ? ${index} : `;
  });
  return `${cases.join('')}${forms.length - 1}`;
}

function anyOf(operand: string, numbers: readonly number[]): string {
  const starts = numbers.filter((n) => !numbers.includes(n - 1));
  const ends = numbers.filter((n) => !numbers.includes(n + 1));
  const tests = starts.map((start, index) =>
    start === ends[index]
      ? `${operand}==${start}`
      : `(${operand}>=${start} && ${operand}<=${ends[index]})`,
  );
  return tests.join(' || ');
}

/** Runs the part of C that gettext allows, and nothing else. */
function compile(expression: jsep.Expression): Formula {
  const node = expression as jsep.CoreExpression;
  if (node.type === 'Identifier' && node.name === 'n') return (n) => n;
  if (node.type === 'Literal' && Number.isInteger(node.value)) return () => Number(node.value);
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const argument = compile(node.argument);
    return (n) => Number(!argument(n));
  }
  if (node.type === 'ConditionalExpression') {
    const [test, yes, no] = [compile(node.test), compile(node.consequent), compile(node.alternate)];
    return (n) => (test(n) ? yes(n) : no(n));
  }
  const operate = node.type === 'BinaryExpression' && OPERATORS[node.operator];
  if (!operate) throw new SyntaxError('This is no formula of gettext.');
  const [left, right] = [compile(node.left), compile(node.right)];
  return (n) => Number(operate(left(n), right(n)));
}
