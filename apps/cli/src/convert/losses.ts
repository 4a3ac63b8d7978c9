import { count } from '../program/phrases';
import type { Conversion } from './conversion';
import type { FileFormat } from './file-format';
import type { Cell, Row } from './table';

type Trait = (row: Row, cells: Cell[]) => unknown;

const TRAITS = {
  meanings: ({ details }) => details.meaning,
  descriptions: ({ details }) => details.description,
  notes: ({ details }) => details.notes?.length,
  locations: ({ details }) => details.locations?.length,
  states: (_, cells) => cells.some(({ state }) => state && state !== 'translated'),
  'states other than fuzzy': (_, cells) =>
    cells.some(({ state }) => state === 'reviewed' || state === 'final'),
  'the expressions behind placeholders': (_, cells) =>
    cells.some(({ content = [], message }) =>
      content.some((part) => typeof part !== 'string' && !message.includes(part.text ?? '')),
    ),
  'what placeholders stand for, so keep the source with it': (_, cells) =>
    cells.some(({ message }) => /[{<]/.test(message)),
  'an empty translation, which reads as none': (_, cells) => cells.some(({ message }) => !message),
} satisfies Record<string, Trait>;

type TraitName = keyof typeof TRAITS;

const PLAIN: TraitName[] = ['notes', 'locations', 'states', 'the expressions behind placeholders'];

const LOSSES: Record<FileFormat, TraitName[]> = {
  xliff12: [],
  xliff20: [],
  xmb: ['notes'],
  xtb: [
    'meanings',
    'descriptions',
    'notes',
    'locations',
    'states',
    'what placeholders stand for, so keep the source with it',
    'an empty translation, which reads as none',
  ],
  po: ['states other than fuzzy'],
  json: ['meanings', 'descriptions', ...PLAIN],
  csv: PLAIN,
  xlsx: PLAIN,
};

/** A sentence for each thing that the table holds and the format has no room for. */
export function losses(format: FileFormat, { table, languages }: Conversion): string[] {
  return LOSSES[format].flatMap((name) => {
    const trait: Trait = TRAITS[name];
    const affected = [...table.rows.values()].filter((row) =>
      trait(
        row,
        languages.flatMap((language) => row.cells.get(language) ?? []),
      ),
    );
    const keys = count(affected.length, 'key');
    return affected.length ? `${format.toUpperCase()} cannot carry ${name} (${keys}).` : [];
  });
}
