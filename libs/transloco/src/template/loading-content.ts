import {
  ChangeDetectionStrategy,
  Component,
  signal,
  TemplateRef,
  type ViewContainerRef,
} from '@angular/core';
import type { Content } from './tokens';

@Component({
  template: '<div class="transloco-loader-template" [innerHTML]="html()"></div>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoadingHtml {
  readonly html = signal('');
}

/** Shows what stands in for a template while its dictionaries load. */
export function showLoadingContent(container: ViewContainerRef, content: Content): void {
  if (content instanceof TemplateRef) container.createEmbeddedView(content);
  else if (typeof content !== 'string') container.createComponent(content);
  else container.createComponent(LoadingHtml).instance.html.set(content);
}
