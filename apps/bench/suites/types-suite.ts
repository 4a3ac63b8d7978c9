import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { interleave, type Measurement } from '../runner/measurement.ts';

const FOLDER = 'tmp/bench/types';
const KEYS = 10_000;
const USES = 1000;

const keyOf = (i: number): string => `section${Math.floor(i / 100)}.key${i % 100}`;
const takesParam = (i: number): boolean => i % 3 === 0;
const augment = (member: string): string =>
  `declare module 'ngx-i18n-store' { interface I18nTypes { ${member} } }`;
const indexes = (length: number): number[] => Array.from({ length }, (_, i) => i);

const SET_UPS = {
  untyped: '',
  'from JSON': `import type en from './en.json';\n${augment('dictionary: typeof en')}`,
  'with params': `interface Messages {\n${indexes(KEYS)
    .map((i) => `'${keyOf(i)}': ${takesParam(i) ? '{ count: number }' : 'undefined'};`)
    .join('\n')}\n}\n${augment('messages: Messages')}`,
};

function writeProject(name: keyof typeof SET_UPS): string {
  const uses = indexes(USES).map((use) => {
    const i = use * (KEYS / USES);
    return `${use % 2 ? 't' : 'translate'}('${keyOf(i)}'${takesParam(i) ? ', { count: 1 }' : ''});`;
  });
  // A wrong key must fail exactly where keys are typed, or the types are not being checked at all.
  const wrong = `${name === 'untyped' ? '' : '// @ts-expect-error'}\nt('wrong');`;
  const file = `${FOLDER}/${name.replace(' ', '-')}`;
  writeFileSync(
    `${file}.ts`,
    [
      "import { injectTranslate, translate } from 'ngx-i18n-store';",
      SET_UPS[name],
      'const t = injectTranslate();',
      ...uses,
      wrong,
    ].join('\n'),
  );
  writeFileSync(
    `${file}.tsconfig.json`,
    JSON.stringify({
      extends: resolve('tsconfig.base.json'),
      compilerOptions: { paths: {}, noEmit: true },
      files: [resolve(`${file}.ts`)],
    }),
  );
  return `${file}.tsconfig.json`;
}

/** A whole `tsc` run over 1,000 uses of 10,000 keys. */
export async function typesSuite(): Promise<Measurement[]> {
  mkdirSync(FOLDER, { recursive: true });
  const section = Object.fromEntries(indexes(100).map((i) => [`key${i}`, 'Text']));
  writeFileSync(
    `${FOLDER}/en.json`,
    JSON.stringify(Object.fromEntries(indexes(KEYS / 100).map((i) => [`section${i}`, section]))),
  );

  const values = await interleave(
    ['untyped', 'from JSON', 'with params'] as const,
    { rounds: 5, warmUp: 1 },
    async (name) => {
      const project = writeProject(name);
      const start = performance.now();
      execFileSync('tsc', ['-p', project], { stdio: 'inherit' });
      return performance.now() - start;
    },
  );
  const targets = (['from JSON', 'with params'] as const).map((name) => ({
    name: `${name} / untyped`,
    value: values[name] / values.untyped,
    atMost: 2,
  }));
  return [{ name: 'Type checking', unit: 'ms', values, targets }];
}
