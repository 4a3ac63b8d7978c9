import { CONTENDER_IDS, type ContenderId } from './contenders.ts';
import { DICTIONARY_IDS, type DictionaryId } from './dictionaries.ts';

const DEFAULT_ROUNDS = 7;

export interface VisitSettings {
  readonly contenders: readonly ContenderId[];
  readonly dictionaries: readonly DictionaryId[];
  readonly rounds: number;
  readonly trace: boolean;
}

function chosen<Id extends string>(variable: string, all: readonly Id[]): readonly Id[] {
  const value = process.env[variable];
  if (!value) return all;
  const ids = value.split(',').map((id) => id.trim());
  const unknown = ids.find((id) => !all.some((known) => known === id));
  if (unknown !== undefined) {
    throw new Error(`${variable} names "${unknown}". Choose from: ${all.join(', ')}.`);
  }
  return all.filter((id) => ids.includes(id));
}

/** Reads `VISIT_ONLY`, `VISIT_DICTIONARY`, `VISIT_ROUNDS` and `VISIT_TRACE`, which serve to rerun a part. */
export function visitSettings(): VisitSettings {
  const rounds = Number(process.env['VISIT_ROUNDS'] || DEFAULT_ROUNDS);
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw new Error('VISIT_ROUNDS has to be a whole number from 1 up.');
  }
  return {
    contenders: chosen('VISIT_ONLY', CONTENDER_IDS),
    dictionaries: chosen('VISIT_DICTIONARY', DICTIONARY_IDS),
    rounds,
    trace: process.env['VISIT_TRACE'] === '1',
  };
}
