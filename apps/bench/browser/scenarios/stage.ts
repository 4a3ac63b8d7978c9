import type { ApplicationRef, EnvironmentProviders, Provider, Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';

export interface Stage<Root> {
  readonly app: ApplicationRef;
  readonly root: Root;
  readonly element: HTMLElement;
  /** The milliseconds that an action and the change detection after it take. Layout is not included. */
  time(action: () => unknown): Promise<number>;
}

/** Starts an application in an element of its own. */
export async function stage<Root>(
  component: Type<Root>,
  providers: (Provider | EnvironmentProviders)[],
): Promise<Stage<Root>> {
  const app = await createApplication({ providers });
  const element = document.body.appendChild(document.createElement('div'));
  // Hidden, so that painting one contender does not take the processor from the next.
  element.hidden = true;
  const root = app.bootstrap(component, element).instance;

  async function time(action: () => unknown): Promise<number> {
    const start = performance.now();
    await action();
    app.tick();
    return performance.now() - start;
  }
  return { app, root, element, time };
}
