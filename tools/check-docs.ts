// Compiles the manual's code samples against the built package, and checks its links and error index.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { compile } from './compile.ts';

const FOLDER = 'tmp/docs';
const pages = globSync(['*.md', 'docs/*.md']).map((page) => ({
  page,
  text: readFileSync(page, 'utf8'),
}));

function checkSamples(): string[] {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const samples = pages.flatMap(({ page, text }) =>
    [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(({ 1: code = '', index }) => {
      const line = text.slice(0, index).split('\n').length;
      const file = resolve(FOLDER, `${basename(page, '.md')}-${line}.ts`);
      writeFileSync(file, `${code}\nexport {};\n`);
      return { page, line, file, isAlone: code.includes('declare module') };
    }),
  );
  console.log(`Compiling ${samples.length} samples`);

  // A sample that augments the package's types would change them for all the others.
  const programs = [
    samples.filter(({ isAlone }) => !isAlone),
    ...samples.filter(({ isAlone }) => isAlone).map((sample) => [sample]),
  ];
  return (
    programs
      .flatMap((program) =>
        compile(
          program.map(({ file }) => file),
          { types: ['node', 'jest'] },
        ),
      )
      // The files of the reader's own application are not here.
      .filter(({ message }) => !/^Cannot find module '\.\.?\//.test(message))
      .map(({ file, line, message }) => {
        const sample = samples.find((candidate) => candidate.file === file);
        return `${sample?.page ?? file}:${(sample?.line ?? 0) + line} ${message}`;
      })
  );
}

function checkLinks(): string[] {
  return pages.flatMap(({ page, text }) =>
    [...text.replace(/^```.*?^```/gms, '').matchAll(/\]\((?!https?:)([^)#]+)/g)]
      .filter(([, target = '']) => !existsSync(join(dirname(page), target)))
      .map(([, target]) => `${page} links to ${target}, which is not there.`),
  );
}

function checkErrorIndex(): string[] {
  const index = readFileSync('docs/errors.md', 'utf8');
  const sources = globSync(['libs/*/src/**/*.ts', 'apps/cli/src/**/*.ts', '!**/*.spec.ts']).map(
    (file) => readFileSync(file, 'utf8'),
  );
  const codes = sources.flatMap((source) =>
    [...source.matchAll(/(?:I18nError|messageError|storeError|complain)\(\s*'([a-z-]+)'/g)].map(
      ([, code]) => code,
    ),
  );
  return [...new Set(codes)]
    .filter((code) => !index.includes(`\`${code}\``))
    .map((code) => `docs/errors.md lacks the code ${code}.`);
}

const problems = [...checkSamples(), ...checkLinks(), ...checkErrorIndex()];
for (const problem of problems) console.error(problem);
process.exitCode = problems.length ? 1 : 0;
