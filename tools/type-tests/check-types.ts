// Compiles each fixture against the built package. Exactly the lines marked "error" must fail.
// Each is a program of its own, because `I18nTypes` is augmented once per program.
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { compile } from '../compile.ts';
import { completions } from './completions.ts';

const COMPLETIONS = [
  ["translate('shop.nmae", 'shop.name'],
  ["instant('titel", 'title'],
  ["injectTranslate('cart')('title", 'items'],
] as const;

let [passed, failed] = [0, 0];

for (const file of globSync('tools/type-tests/fixtures/*.ts').sort()) {
  const problems = compile([file]);
  const marked = readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((text, i) => (/(\/\/|<!--) error/.test(text) ? i + 1 : []));
  const unmet = marked.filter((line) => !problems.some((problem) => problem.line === line));
  const unwanted = problems.filter(({ line }) => !marked.includes(line));

  for (const line of unmet) console.error(`${file}:${line} compiles, and must not.`);
  for (const { line, message } of unwanted) console.error(`${file}:${line} ${message}`);
  passed += marked.length - unmet.length;
  failed += unmet.length + unwanted.length;
}

for (const [call, key] of COMPLETIONS) {
  const isOffered = completions('tools/type-tests/fixtures/from-json.ts', call).includes(key);
  if (isOffered) passed++;
  else failed++;
  if (!isOffered) console.error(`An editor does not offer "${key}" in ${call}`);
}

console.log(`types: ${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
