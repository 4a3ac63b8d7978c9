import {
  ApplicationRef,
  createComponent,
  DestroyRef,
  DOCUMENT,
  type EnvironmentInjector,
  inputBinding,
} from '@angular/core';
import type { Recorder } from '../recording/recorder';
import { Panel } from './panel';

/** Puts the panel at the end of the page, for as long as the application runs. */
export function mountPanel(injector: EnvironmentInjector, recorder: Recorder): void {
  if (injector.destroyed) return;
  const panel = createComponent(Panel, {
    environmentInjector: injector,
    bindings: [inputBinding('recorder', () => recorder)],
  });
  const host: HTMLElement = panel.location.nativeElement;
  injector.get(DOCUMENT).body.append(host);
  injector.get(ApplicationRef).attachView(panel.hostView);
  injector.get(DestroyRef).onDestroy(() => host.remove());
}
