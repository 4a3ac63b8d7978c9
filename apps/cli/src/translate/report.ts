import { count, firstLines } from '../program/phrases';
import type { Volume } from './plan-work';
import type { JobResult } from './translate-units';

/** What a run did to one file. */
export interface FileReport extends Pick<JobResult, 'rejected'> {
  readonly file: string;
  readonly language: string;
  readonly translated: number;
  /** How many of those an earlier run had paid for. */
  readonly recovered: number;
}

export function volumeLines(volumes: readonly Volume[]): string[] {
  if (!volumes.length) return ['There is nothing to translate.'];
  const describe = (some: readonly Volume[]): string => {
    const sum = (field: 'messages' | 'characters' | 'requests' | 'recovered'): number =>
      some.reduce((total, volume) => total + volume[field], 0);
    const kept = sum('recovered') ? `, and take ${sum('recovered')} from an earlier run` : '';
    return `would send ${count(sum('messages'), 'message')}, ${count(sum('characters'), 'character')} in ${count(sum('requests'), 'request')}${kept}`;
  };
  const lines = volumes.map((volume) => `${volume.file}: ${describe([volume])}`);
  return volumes.length > 1 ? [...lines, `In all, it ${describe(volumes)}.`] : lines;
}

export function outdatedLines(volumes: readonly Volume[]): string[] {
  const outdated = volumes.reduce((sum, volume) => sum + volume.outdated, 0);
  const line = `It leaves ${count(outdated, 'translation')} of an earlier source; --redo replaces those too.`;
  return outdated ? [line] : [];
}

export function resultLines(reports: readonly FileReport[], all = false): string[] {
  return reports.flatMap(({ file, translated, recovered, rejected }) => {
    const kept = recovered ? ` (${recovered} from an earlier run)` : '';
    const reasons = rejected.map(
      ({ key, reason, keepsOld }) =>
        `${file}: ${JSON.stringify(key)} stays ${keepsOld ? 'as it was' : 'untranslated'}. ${reason}`,
    );
    return [
      `${file}: ${count(translated, 'message')} translated${kept}, to be reviewed`,
      ...firstLines(reasons, all),
    ];
  });
}
