import { coreOf, type InternalStore } from './internal-store';

/** Drops all text, and loads anew what is in use. */
export async function resetStore(store: InternalStore): Promise<void> {
  const core = coreOf(store);
  core.update(() => {
    // Each load is awaited again, so that no reader sees a key as missing.
    for (const { language, scope } of core.loads())
      core.record({ language, scope, status: 'loading', awaited: true });
    core.forgetMessages();
    void core.reload();
  });
  await core.settled();
}
