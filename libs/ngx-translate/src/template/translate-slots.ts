import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChildren,
  Directive,
  inject,
  input,
  TemplateRef,
} from '@angular/core';
import { I18nError } from 'ngx-i18n-store';
import { TranslateService } from '../service/translate-service';
import { getValue } from '../trees/get-value';
import type { InterpolationParameters } from '../trees/translation';

/** A template that stands in for the placeholder of the same name in `[translateSlots]`. */
@Directive({ selector: 'ng-template[translateSlot]' })
export class TranslateSlotDirective {
  readonly name = input.required<string>({ alias: 'translateSlot' });
  readonly template = inject(TemplateRef);
}

interface Part {
  /** The same for a slot in every language, so that its view moves and is not made anew. */
  readonly id: string;
  readonly text: string;
  readonly slot?: TranslateSlotDirective;
}

export const SLOTS_TEMPLATE = `
  @for (part of parts(); track part.id) {
    @if (part.slot; as slot) {
      <ng-container [ngTemplateOutlet]="slot.template" />
    } @else {
      <ng-container>{{ part.text }}</ng-container>
    }
  }
`;

/** All of `[translateSlots]` but the service that it asks. */
@Directive()
export abstract class SlotsBase {
  // eslint-disable-next-line @angular-eslint/no-input-rename -- It is the selector of each subclass.
  readonly key = input.required<string>({ alias: 'translateSlots' });
  readonly translateParams = input<InterpolationParameters>();
  protected readonly slots = contentChildren(TranslateSlotDirective);
  protected abstract readonly internalService: Pick<TranslateService, 'instant'>;
  /** Random, so that no param's text can pass for a slot. */
  private readonly fence = `\uE000${Math.random()}\uE000`;

  protected readonly parts = computed((): Part[] => {
    const [key, slots] = [this.key(), this.slots()];
    const params = { ...this.translateParams() };
    slots.forEach((slot, index) => {
      if (getValue(params, slot.name()) !== undefined) {
        const text = `The slot "${slot.name()}" of "${key}" has the name of another slot or of a param. Rename one.`;
        throw new I18nError('duplicate-slot', text);
      }
      params[slot.name()] = this.fence + index + this.fence;
    });
    const message: unknown = key && this.internalService.instant(key, params);
    const pieces = (typeof message === 'string' ? message : key).split(this.fence);
    return pieces.map((text, at) => {
      if (at % 2 === 0) return { id: `${at}`, text };
      const earlier = pieces.filter((piece, i) => i < at && i % 2 && piece === text);
      return { id: `${text}/${earlier.length}`, text, slot: slots[+text] };
    });
  });
}

/**
 * Shows a message with templates in place of some of its placeholders.
 *
 * @example
 * <p translateSlots="terms"><ng-template translateSlot="link"><a href="/terms">…</a></ng-template></p>
 */
@Component({
  selector: '[translateSlots]',
  imports: [NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: SLOTS_TEMPLATE,
})
export class TranslateSlotsComponent extends SlotsBase {
  protected readonly internalService = inject(TranslateService);
}
