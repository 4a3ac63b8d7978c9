// Usage: npm run bench -- [SUITE...] [--corpus FOLDER] [--chart FILE]
// To rerun a part of `visit`: VISIT_ONLY=floor,split VISIT_DICTIONARY=mattermost VISIT_ROUNDS=3 VISIT_TRACE=1
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { type Lab, openLab } from './runner/lab.ts';
import type { Measurement } from './runner/measurement.ts';
import { chart } from './runner/chart.ts';
import { report } from './runner/report.ts';
import { dictionarySuite } from './suites/dictionary-suite.ts';
import { growthSuite } from './suites/growth-suite.ts';
import { linearSuite } from './suites/linear-suite.ts';
import { pageSuite } from './suites/page-suite.ts';
import { pluralSuite } from './suites/plural-suite.ts';
import { scaleSuite } from './suites/scale-suite.ts';
import { serverSuite } from './suites/server-suite.ts';
import { serviceSuite } from './suites/service-suite.ts';
import { sizeSuite } from './suites/size-suite.ts';
import { typesSuite } from './suites/types-suite.ts';
import { visitSuite } from './suites/visit-suite.ts';
import { widgetsSuite } from './suites/widgets-suite.ts';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { corpus: { type: 'string' }, chart: { type: 'string' } },
});

const suites: Record<string, (lab: Lab) => Promise<Measurement[]> | Measurement[]> = {
  visit: (lab) => visitSuite(lab, options.corpus),
  page: pageSuite,
  dictionary: (lab) => dictionarySuite(lab, options.corpus),
  plural: pluralSuite,
  scale: scaleSuite,
  service: serviceSuite,
  linear: linearSuite,
  growth: growthSuite,
  widgets: widgetsSuite,
  server: serverSuite,
  size: sizeSuite,
  types: typesSuite,
};

const unknown = positionals.find((name) => !Object.hasOwn(suites, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${Object.keys(suites).join(', ')}.`);
  process.exit(2);
}

const lab = await openLab();
const measurements: Measurement[] = [];
try {
  for (const [name, suite] of Object.entries(suites)) {
    if (positionals.length && !positionals.includes(name)) continue;
    console.error(`Measuring ${name}…`);
    measurements.push(...(await suite(lab)));
  }
} finally {
  await lab.close();
}

console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, Chromium ${lab.browserVersion}, Node ${process.version}\n`,
);
console.log(report(measurements));
if (options.chart) writeFileSync(options.chart, chart(measurements));
