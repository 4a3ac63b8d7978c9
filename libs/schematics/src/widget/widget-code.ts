interface Names {
  readonly name: string;
  readonly selector: string;
  readonly control: string;
  readonly controlModule: string;
  /** Whether the control is made with the widget, and so has a `label`. */
  readonly isNew: boolean;
}

export function controlCode(control: string): string {
  return `import { WidgetControl } from 'ngx-i18n-store/widgets';

export class ${control} extends WidgetControl {
  constructor(readonly label: string) {
    super();
  }
}
`;
}

export function widgetCode({ name, selector, control, controlModule, isNew }: Names): string {
  return `import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ${control} } from '${controlModule}';

@Component({
  selector: '${selector}',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: \`<p>${isNew ? '{{ control().label }}' : `${name} works!`}</p>\`,
})
export class ${name} {
  static readonly controlType = ${control};

  /** How well this widget suits a control. The highest score wins; a negative one declines. */
  static widgetMatch(_control: ${control}): number {
    return 0;
  }

  readonly control = input.required<${control}>();
}
`;
}
