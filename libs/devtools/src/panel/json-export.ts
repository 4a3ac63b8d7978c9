import { ChangeDetectionStrategy, Component, computed, input, linkedSignal } from '@angular/core';

/** Keys with their text, grouped under a language or a file, as JSON to read or to copy. */
@Component({
  selector: 'ngx-i18n-json',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <textarea
      #field
      readonly
      rows="4"
      [attr.aria-label]="label() + ' as JSON'"
      [value]="json()"
    ></textarea>
    <button type="button" (click)="copy(field)">Copy {{ label() }}</button>
    <span role="status" class="muted"> {{ outcome() }}</span>
  `,
})
export class JsonExport {
  readonly label = input.required<string>();
  readonly entries =
    input.required<readonly (readonly [group: string, key: string, text: string | null])[]>();

  protected readonly json = computed(() => {
    const groups = new Map<string, object>();
    for (const [group, key, text] of this.entries())
      groups.set(group, { ...groups.get(group), [key]: text });
    return JSON.stringify(Object.fromEntries(groups), null, 2);
  });
  protected readonly outcome = linkedSignal({ source: this.json, computation: () => '' });

  protected async copy(field: HTMLTextAreaElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.json());
      this.outcome.set('Copied.');
    } catch {
      // There is no clipboard on a page that is not served securely.
      field.select();
      this.outcome.set('Selected: copy it with the keyboard.');
    }
  }
}
