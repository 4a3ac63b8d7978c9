// Compares each entry point's types with its report in `api/`. With `--update`, rewrites the reports.
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { mkdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, string | { types: string }>;
};
const update = process.argv.includes('--update');
const entries = Object.values(manifest.exports).flatMap((entry) =>
  typeof entry === 'object' ? entry.types : [],
);
const quiet = { default: { logLevel: ExtractorLogLevel.None } };
mkdirSync('api', { recursive: true });

for (const types of new Set(entries)) {
  const name = basename(types, '.d.ts');
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [types],
          compilerOptions: { module: 'preserve', target: 'ES2022', types: [], skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve('api'),
        reportTempFolder: resolve('tmp/api'),
        includeForgottenExports: false,
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    localBuild: update,
    messageCallback: (message) => (message.handled = message.logLevel !== ExtractorLogLevel.Error),
  });
  const isStale = apiReportChanged && !update;
  console.log(
    `${isStale || errorCount ? 'FAIL' : 'ok  '} api/${name}.api.md${isStale ? ' is out of date. If the change is meant, run: npm run check:api -- --update' : ''}`,
  );
  if (isStale || errorCount) process.exitCode = 1;
}
