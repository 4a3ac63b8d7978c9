import type { Visit } from './visit-page.ts';

/** A visit's requests as a table for the terminal. */
export function waterfall(label: string, { rightText, firstSwitch, requests }: Visit): string {
  const row = (name: string, cells: readonly (string | number)[]): string =>
    `  ${name.padEnd(48)}${cells.map((cell) => String(cell).padStart(8)).join('')}`;
  const switched = firstSwitch === undefined ? '' : `, switch in ${Math.round(firstSwitch)} ms`;
  return [
    `${label}: right text at ${Math.round(rightText)} ms${switched}`,
    row('name', ['start', 'end', 'bytes']),
    ...requests.map(({ path, start, end, bytes }) =>
      row(path, [start, end, bytes].map(Math.round)),
    ),
  ].join('\n');
}
