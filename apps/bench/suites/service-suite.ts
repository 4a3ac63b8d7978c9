import type { Page } from '@playwright/test';
import { deepStrictEqual } from 'node:assert';
import type { ServiceName, Shape } from '../browser/scenarios/service.ts';
import type { Lab } from '../runner/lab.ts';
import { interleave, type Measurement } from '../runner/measurement.ts';

const NAMES = ['layer for 17', 'ngx-translate 17', 'layer for 18', 'ngx-translate 18'] as const;

/** The service of each ngx-translate entry point, against the version that it stands in for. */
export async function serviceSuite(lab: Lab): Promise<Measurement[]> {
  return [...(await measure(lab, 'nested')), ...(await measure(lab, 'flat'))];
}

async function measure(lab: Lab, shape: Shape): Promise<Measurement[]> {
  const tabs = {} as Record<ServiceName, Page>;
  for (const name of NAMES) {
    tabs[name] = await lab.tab();
    await tabs[name].evaluate((given) => bench.service.open(...given), [name, shape] as const);
  }

  const measurements: Measurement[] = [];
  for (const operation of ['instant', 'set', 'merge'] as const) {
    const values = await interleave(NAMES, { rounds: 21, warmUp: 3 }, (name) =>
      tabs[name].evaluate((given) => bench.service.time(given), operation),
    );
    const targets = (['17', '18'] as const).map((version) => ({
      name: `layer / version ${version}`,
      value: values[`layer for ${version}`] / values[`ngx-translate ${version}`],
      atMost: 1,
    }));
    measurements.push({
      name: `The service's ${operation}, ${shape} keys`,
      unit: 'µs',
      values,
      targets,
    });
  }

  for (const name of NAMES) {
    const texts = await tabs[name].evaluate(() => bench.service.texts());
    deepStrictEqual(texts, ['Set 1', 'Text 100 for Ada', 'Merged 2']);
    await tabs[name].close();
  }
  return measurements;
}
