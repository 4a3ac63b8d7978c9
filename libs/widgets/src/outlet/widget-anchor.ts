import { Directive, inject, Input, ViewContainerRef } from '@angular/core';

/** Fills a container. It runs untracked, so it does not depend on what the widgets in there read. */
export type Draw = (container: ViewContainerRef) => void;

/** Runs each new `Draw` that is bound to it. That costs an outlet less than a view query and an effect. */
@Directive({ selector: 'ng-template[ngxWidgetAnchor]' })
export class WidgetAnchor {
  private readonly container = inject(ViewContainerRef);

  @Input() set ngxWidgetAnchor(draw: Draw) {
    draw(this.container);
  }
}
