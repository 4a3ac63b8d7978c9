import type { Type } from '@angular/core';
import { signalStore, withLinkedState, withProps } from '@ngrx/signals';
import { createDictionaryTable } from '../dictionaries/dictionary-table';
import { createScopeRegistry } from '../dictionaries/scope-registry';
import { createLanguages } from '../language/languages';
import { createLoadRunner } from '../loading/load-runner';
import { createNeeds } from '../loading/needs';
import { createStatus } from '../loading/status';
import { createSwitcher } from '../loading/switcher';
import { createFormatter } from '../lookup/formatter';
import { createLayers } from '../lookup/layers';
import { createLookup } from '../lookup/lookup';
import { createDoor } from '../state/door';
import { createWriter } from '../state/writer';
import type { Core } from './core';

/** Composes the store. Each part builds on those above it, and keeps its own data to itself. */
export function createStore(): Type<Core> {
  return signalStore(
    withProps(createDoor),
    withProps(createWriter),
    withProps(createLanguages),
    withProps(createScopeRegistry),
    withProps(createDictionaryTable),
    withProps(createLoadRunner),
    withProps(createNeeds),
    // Before the lookup, which has to see the language that an update commits.
    withProps(createSwitcher),
    withProps(createLookup),
    withProps(createFormatter),
    withProps(createLayers),
    withProps(createStatus),
    withLinkedState((store) => ({
      language: () => store.settings().shown,
      pendingLanguage: () => store.settings().pending,
      dictionaries() {
        store.noteRead();
        return store.snapshot();
      },
    })),
  );
}
