import type { Load, LoadError } from '../contract/load';
import { nextSwitchStep } from './next-switch-step';
import { isDue, isWanted } from './wanted-loads';

const text = new Map([['hi', 'Hallo']]);
const ROOTS: Record<string, Partial<Load>> = {
  loading: { status: 'loading' },
  there: { status: 'loaded', dictionary: text },
  none: { status: 'loaded', dictionary: null },
  failed: { status: 'error', error: {} as LoadError },
  stale: { status: 'error', error: {} as LoadError, dictionary: text },
};

it.each([
  ['loading', 'there', false, 'wait'],
  ['failed', 'loading', false, 'wait'],
  ['there', 'none', true, 'wait'],
  ['there', 'failed', false, 'commit'],
  ['none', 'there', false, 'commit'],
  ['stale', 'none', false, 'commit'],
  ['failed', 'there', true, 'fail'],
  ['none', 'none', true, 'fail'],
  ['none', 'failed', false, 'fail'],
])('with de-CH %s, de %s and scopes loading: %s, a switch has to %s', (own, parent, busy, step) => {
  const target = { language: 'de-CH', languages: ['de-CH', 'de'], chain: ['de-CH', 'de', 'en'] };
  const table = {
    loadOf: (language: string) => ROOTS[language === 'de' ? parent : own] as Load,
    dictionary: () => undefined,
    isLoading: () => busy,
  };
  expect(nextSwitchStep(target, table)).toBe(step);
});

it('requests what was never asked for or has failed, and nothing else', () => {
  const loads = [undefined, ROOTS['failed'], ROOTS['loading'], ROOTS['none']] as Load[];
  expect(loads.map(isDue)).toEqual([true, true, false, false]);
});

it('wants a load only if both its scope and its language are', () => {
  const wants = (language: string, scope: string) =>
    isWanted({ language, scope, status: 'loading' }, new Map([['shop', 1]]), ['de']);
  expect([wants('de', 'shop'), wants('fr', 'shop'), wants('de', 'help')]).toEqual([
    true,
    false,
    false,
  ]);
});
