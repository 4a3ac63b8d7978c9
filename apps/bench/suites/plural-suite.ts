import { strictEqual } from 'node:assert';
import type { Lab } from '../runner/lab.ts';
import { interleave, type Measurement } from '../runner/measurement.ts';

const NAMES = ['store', 'intl-messageformat', '@messageformat/core'] as const;

/** A compiled plural, over everyday counts and over large ones that never repeat within a round. */
export async function pluralSuite(lab: Lab): Promise<Measurement[]> {
  const tab = await lab.tab();

  async function measure(
    name: string,
    from: number,
    span: number,
    last: string,
  ): Promise<Measurement> {
    const values = await interleave(NAMES, { rounds: 21, warmUp: 3 }, async (contender) => {
      const { time, text } = await tab.evaluate((args) => bench.plural(...args), [
        contender,
        from,
        span,
      ] as const);
      strictEqual(text, `Ada has ${last} files`);
      return time;
    });
    const best = Math.min(values['intl-messageformat'], values['@messageformat/core']);
    return {
      name,
      unit: 'ns',
      values,
      targets: [{ name: 'store / best peer', value: values.store / best, atMost: 1 }],
    };
  }

  const measurements = [
    await measure('Warm plural, counts to 99', 0, 100, '99'),
    await measure('Warm plural, counts from 100,000', 100_000, 20_000, '119,999'),
  ];
  await tab.close();
  return measurements;
}
