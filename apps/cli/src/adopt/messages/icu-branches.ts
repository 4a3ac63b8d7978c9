import { internalWithIcuBranches as withIcuBranches } from 'ngx-i18n-store/formats';
import type { Choice } from './phrase';

/** Branches that make ICU choose as Angular does. */
export function icuBranches(type: string, cases: Choice['branches']): Choice['branches'] {
  // Only the selectors matter there, so each branch goes as its index.
  const typed = cases.map(([selector], index) => {
    return { head: selector, selector, pieces: [{ kind: 'text' as const, raw: `${index}` }] };
  });
  const { branches } = withIcuBranches({
    kind: 'choice',
    name: '',
    type,
    head: '',
    tail: '',
    branches: typed,
  });
  return branches.map(({ selector, pieces: [place] }) => {
    return [selector, (place && 'raw' in place && cases[Number(place.raw)]?.[1]) || []];
  });
}
