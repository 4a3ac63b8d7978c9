import type { Type } from '@angular/core';
import type { LoadChildrenCallback, Routes } from '@angular/router';
import { firstValueFrom, isObservable } from 'rxjs';

/** Calls a `loadChildren` in the current injection context, and gives its routes or its NgModule. */
export async function loadChildrenOf(load: LoadChildrenCallback): Promise<Routes | Type<unknown>> {
  const result = load();
  const loaded = await (isObservable(result) ? firstValueFrom(result) : result);
  return ('default' in loaded ? loaded.default : loaded) as Routes | Type<unknown>;
}
