import { DOCUMENT, effect, inject, signal, type Signal, type WritableSignal } from '@angular/core';

export interface ElementPicker {
  readonly isActive: WritableSignal<boolean>;
  /** Where the element under the pointer, or in focus, is. */
  readonly box: Signal<DOMRect | undefined>;
}

/** While active, follows the pointer and the focus over the page. A click or Enter picks; Escape gives up. */
export function injectElementPicker(
  onPoint: (element: Element) => void,
  onEnd: () => void,
): ElementPicker {
  const document = inject(DOCUMENT);
  const isActive = signal(false);
  const box = signal<DOMRect | undefined>(undefined);

  function handle(event: Event): void {
    const { target, type } = event;
    if (!(target instanceof Element) || target.localName === 'ngx-i18n-devtools') return;
    const key = (event as KeyboardEvent).key;
    if (type === 'keydown' && key !== 'Enter' && key !== 'Escape') return;
    if (key !== 'Escape') onPoint(target);
    box.set(target.getBoundingClientRect());
    if (type !== 'click' && type !== 'keydown') return;
    event.preventDefault();
    event.stopPropagation();
    isActive.set(false);
    onEnd();
  }

  effect((onCleanup) => {
    if (!isActive()) return;
    const types = ['pointerover', 'focusin', 'click', 'keydown'];
    for (const type of types) document.addEventListener(type, handle, true);
    onCleanup(() => {
      for (const type of types) document.removeEventListener(type, handle, true);
      box.set(undefined);
    });
  });
  return { isActive, box };
}
