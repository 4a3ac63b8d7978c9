import type { Measurement } from './measurement.ts';
import { figure } from './report.ts';

const CHARTED =
  /^(Right text on screen|First switch, with the network|The first switch|Switch language)/;
const PANEL = { width: 450, height: 215, label: 175, bar: 200 };

function panel({ name, unit, values }: Measurement, index: number): string {
  const most = Math.max(...Object.values(values));
  const bars = Object.entries(values).map(([label, value], row) => {
    const [y, width] = [32 + row * 21, Math.max(1, Math.round((value / most) * PANEL.bar))];
    const fill = label.startsWith('store') ? '#1f7a63' : '#a9b1bd';
    return `<text x="${PANEL.label - 6}" y="${y + 12}" text-anchor="end">${label.replaceAll('`', '')}</text><rect x="${PANEL.label}" y="${y}" width="${width}" height="15" fill="${fill}"/><text x="${PANEL.label + width + 5}" y="${y + 12}">${figure(value)}</text>`;
  });
  const place = `translate(${(index % 2) * PANEL.width} ${Math.floor(index / 2) * PANEL.height})`;
  return `<g transform="${place}"><text x="12" y="20" font-size="14" font-weight="700">${name} (${unit})</text>\n${bars.join('\n')}</g>`;
}

/** The comparisons with the peers, as an SVG of bar charts. */
export function chart(measurements: readonly Measurement[]): string {
  const panels = measurements.filter(({ name }) => CHARTED.test(name)).map(panel);
  const size = `viewBox="0 0 ${PANEL.width * 2} ${Math.ceil(panels.length / 2) * PANEL.height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#1c2330">\n<rect width="100%" height="100%" fill="#fff"/>\n${panels.join('\n')}\n</svg>\n`;
}
