import type { Measurement, Target } from '../runner/measurement.ts';
import { type ContenderId, CONTENDERS } from './contenders.ts';

/** A figure for each contender that ran. */
export type Figures = Partial<Record<ContenderId, number>>;

function bestPeer(figures: Figures): number | undefined {
  const peers = [figures['ngx-translate'], figures.transloco].filter((peer) => peer !== undefined);
  return peers.length ? Math.min(...peers) : undefined;
}

/** No target, if a run left out one of its sides. */
function ratio(name: string, [ours, theirs]: (number | undefined)[], atMost: number): Target[] {
  return ours === undefined || theirs === undefined ? [] : [{ name, value: ours / theirs, atMost }];
}

function labelled(figures: Figures): Record<string, number> {
  return Object.fromEntries(
    Object.entries(figures).map(([id, value]) => [CONTENDERS[id as ContenderId].label, value]),
  );
}

/** The rows of the report for one project's dictionaries, with their targets. */
export function visitMeasurements(
  origin: string,
  { rightText, fetched, firstSwitch }: Record<'rightText' | 'fetched' | 'firstSwitch', Figures>,
): Measurement[] {
  return [
    {
      name: `Right text on screen (${origin})`,
      unit: 'ms',
      values: labelled(rightText),
      targets: [
        ...ratio('split / floor', [rightText.split, rightText.floor], 1.2),
        ...ratio('no build step / best peer', [rightText.store, bestPeer(rightText)], 1.05),
      ],
    },
    {
      name: `Text fetched before it (${origin})`,
      unit: 'kB',
      values: labelled(fetched),
      targets: ratio('split / best peer', [fetched.split, bestPeer(fetched)], 0.2),
    },
    {
      name: `First switch, with the network (${origin})`,
      unit: 'ms',
      values: labelled(firstSwitch),
      targets: ratio('split / best peer', [firstSwitch.split, bestPeer(firstSwitch)], 0.7),
    },
  ];
}
