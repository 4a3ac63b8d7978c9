import type { Lab } from '../runner/lab.ts';
import { interleave, type Measurement, medians, repeat } from '../runner/measurement.ts';

async function measure(lab: Lab): Promise<Record<'widgets' | 'outlets', number>> {
  const tabs = { widgets: await lab.tab(), outlets: await lab.tab() };
  const times = await interleave(
    ['widgets', 'outlets'] as const,
    { rounds: 21, warmUp: 20 },
    (kind) => tabs[kind].evaluate((name) => bench.widgets(name), kind),
  );
  for (const tab of Object.values(tabs)) await tab.close();
  return times;
}

/** 1,000 `<ngx-widget>`s over 200 registrations, against 1,000 `NgComponentOutlet`s. */
export async function widgetsSuite(lab: Lab): Promise<Measurement[]> {
  const times = medians(await repeat(7, () => measure(lab)));
  return [
    {
      name: '1,000 widgets',
      unit: 'ms',
      values: { 'ngx-widget': times.widgets, NgComponentOutlet: times.outlets },
      targets: [
        {
          name: 'ngx-widget / NgComponentOutlet',
          value: times.widgets / times.outlets,
          atMost: 1.5,
        },
      ],
    },
  ];
}
