import type { Measurement } from './measurement.ts';

export function figure(value: number): string {
  return value.toLocaleString(
    'en',
    Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

/** The measurements as the Markdown table of `docs/performance.md`. */
export function report(measurements: readonly Measurement[]): string {
  const rows = measurements.map(({ name, unit, values, targets }) => {
    const figures = Object.entries(values).map(
      ([contender, value]) => `${contender} ${figure(value)}`,
    );
    const verdicts = targets.map(
      ({ name: target, value, atMost }) =>
        `${target}: ${figure(value)} (at most ${figure(atMost)}, ${value <= atMost ? 'met' : '**missed**'})`,
    );
    return `| ${name}, ${unit} | ${figures.join('<br>')} | ${verdicts.join('<br>')} |`;
  });
  return ['| Measurement | Medians | Targets |', '| --- | --- | --- |', ...rows].join('\n');
}
