import { signal, untracked } from '@angular/core';
import { patchState, type WritableStateSource } from '@ngrx/signals';
import type { Change } from '../contract/change';

export type Follower = (changes: readonly Change[]) => void;

/** Makes each change of the state whole before any code outside the core can see it. */
export interface Writer {
  /** Changes the state, lets the core follow, and then runs the rest. In an update, it joins that. */
  update(change: () => void): void;
  /** Tells of a change, in the update under way or in one of its own. */
  note(change: Change): void;
  /** Puts off a task that runs the application's code until the update under way is over. */
  later(task: () => void): void;
  /** Has core code run at the end of each update, where it may still change the state, until the returned function is called. */
  follow(follower: Follower): () => void;
  /** Makes the current template, `computed` or `effect` depend on every change. */
  track(): void;
  /** Notes that NgRx's state was read, so that its watchers are told of the next change. */
  noteRead(): void;
}

export function createWriter(store: WritableStateSource<object>): Writer {
  // A watcher that answers each change with another is told of this many in a row.
  const MAX_ECHOES = 5;
  const revision = signal({});
  const followers = new Set<Follower>();
  let current: { changes: Change[]; tasks: (() => void)[] } | undefined;
  let isStateRead = false;
  let echoes = 0;

  function update(change: () => void): void {
    if (current) return change();
    const changes: Change[] = [];
    const tasks: (() => void)[] = [];
    current = { changes, tasks };
    untracked(() => {
      try {
        change();
        for (const follow of followers) follow(changes);
      } finally {
        current = undefined;
      }
      echoes++;
      if (changes.length) contain(publish);
      echoes--;
      tasks.forEach(contain);
    });
  }

  /**
   * `patchState` reads every slice, and reading `dictionaries` copies them, so it is called only
   * while somebody reads the state, as each watcher does. Its updater runs after that read.
   */
  function publish(): void {
    if (!isStateRead || echoes > MAX_ECHOES) return revision.set({});
    patchState(store, () => {
      isStateRead = false;
      revision.set({});
      return {};
    });
  }

  return {
    update,
    note: (change) => update(() => current?.changes.push(change)),
    later: (task) => current?.tasks.push(task),
    track: () => revision(),

    noteRead() {
      isStateRead = true;
    },

    follow(follower) {
      followers.add(follower);
      return () => followers.delete(follower);
    },
  };
}

/** What throws, be it a watcher or a loader's teardown, must not keep the rest of an update from running. */
function contain(task: () => void): void {
  try {
    task();
  } catch (error) {
    console.error(error);
  }
}
