import {
  Component,
  type EnvironmentProviders,
  ErrorHandler,
  inject,
  input,
  output,
  provideCheckNoChangesConfig,
  type Provider,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import { render, screen, waitFor } from '@testing-library/angular';
import { I18nStore, type Loader, provideI18nStore, TranslatePipe } from 'ngx-i18n-store';
import {
  provideWidget,
  rankWidgets,
  selectWidget,
  WidgetControl,
  WidgetOutlet,
  type WidgetRegistration,
} from './index';

class Scheme extends WidgetControl {
  constructor(
    readonly name: string,
    readonly darkModeColors?: string[],
  ) {
    super();
  }
}
class BrandScheme extends Scheme {}
class Other extends WidgetControl {}

@Component({
  template: `<button type="button" (click)="picked.emit(control().name)">
    table {{ control().name }}{{ unit() }}
  </button>`,
})
class SchemeTable {
  static readonly controlType = Scheme;
  static widgetMatch() {
    return 0;
  }
  readonly control = input.required<Scheme>();
  readonly unit = input<string>();
  readonly picked = output<string>();
}

@Component({ template: '<p>switch {{ control.name }}</p>' })
class SchemeSwitch {
  static readonly controlType = Scheme;
  static widgetMatch(control: Scheme) {
    return control.darkModeColors ? 1 : -1;
  }
  readonly control = inject(Scheme);
}

@Component({
  imports: [TranslatePipe],
  template: `{{ 'charts.title' | translate }} {{ 'short' | translate }}`,
})
class Chart {}

@Component({ template: 'broken' })
class Broken {
  constructor() {
    throw new Error('no canvas');
  }
}

@Component({
  imports: [WidgetOutlet],
  template: `
    <ngx-widget
      [control]="control()"
      [widget]="widget()"
      [inputs]="inputs()"
      [outputs]="outputs"
      [loading]="loading"
      [empty]="empty"
      [error]="error"
    />
    <ng-template #loading>loading</ng-template>
    <ng-template #empty>empty</ng-template>
    <ng-template #error let-error>{{ error.code }}</ng-template>
  `,
})
class Host {
  readonly control = signal<WidgetControl | null>(new Scheme('a'));
  readonly widget = signal<WidgetRegistration | null>(null);
  readonly inputs = signal<Record<string, unknown>>({});
  readonly outputs = { picked: jest.fn() };
  readonly candidates = rankWidgets(this.control);
}

const shows = (text: string) =>
  waitFor(() => expect(document.querySelector('ngx-widget')?.textContent.trim()).toBe(text));
const scheme = (score: number | (() => number), rest: object) =>
  provideWidget({
    controlType: Scheme,
    match: typeof score === 'number' ? () => score : score,
    ...rest,
  } as WidgetRegistration);

async function show(...providers: (Provider | EnvironmentProviders)[]) {
  const handleError = jest.fn();
  const { fixture } = await render(Host, {
    providers: [...providers, { provide: ErrorHandler, useValue: { handleError } }],
  });
  return {
    host: fixture.componentInstance,
    reports: () => handleError.mock.calls.map(([error]) => error.message),
  };
}

describe('selection', () => {
  it('shows the best match for each control, subclasses included, with no i18n store', async () => {
    const { host } = await show(provideWidget(SchemeTable), provideWidget(SchemeSwitch));
    await shows('table a');
    host.control.set(new BrandScheme('b', ['#000']));
    await shows('switch b');
    host.control.set(new Other());
    await shows('empty');
    host.control.set(null);
    await shows('empty');
  });

  it('takes NaN and a match that throws as declining, and reports the throw once', async () => {
    const throws = () => {
      throw new Error('oops');
    };
    const { host, reports } = await show(
      provideWidget(SchemeTable),
      scheme(NaN, { component: Broken }),
      scheme(throws, { component: Broken, name: 'pie' }),
    );
    host.control.set(new Scheme('b'));
    await shows('table b');
    expect(reports()).toEqual([expect.stringContaining('pie failed to match: Error: oops')]);
  });

  it('follows the signals that a match reads', async () => {
    const wide = signal(false);
    await show(
      provideWidget(SchemeTable),
      scheme(() => (wide() ? 1 : -1), { component: SchemeSwitch }),
    );
    const selected = TestBed.runInInjectionContext(() => selectWidget(() => new Scheme('a')));
    expect(selected()?.component).toBe(SchemeTable);
    wide.set(true);
    expect(selected()?.component).toBe(SchemeSwitch);
    await shows('switch a');
  });

  it('ranks candidates, the later first on a tie, and shows a picked one while it accepts', async () => {
    const { host } = await show(
      provideWidget(SchemeSwitch),
      scheme(1, { component: SchemeTable }),
      scheme(-1, { component: Broken }),
    );
    host.control.set(new Scheme('a', []));
    expect(host.candidates().map(({ widget, score }) => [widget.component, score])).toEqual([
      [SchemeTable, 1],
      [SchemeSwitch, 1],
    ]);
    host.widget.set(host.candidates()[1]!.widget);
    await shows('switch a');
    host.control.set(new Scheme('b'));
    await shows('table b');
  });

  it("adds a route's widgets to its parents', wins ties with them, and only below it", async () => {
    const routes = [
      {
        path: 'near',
        providers: [scheme(0, { component: SchemeSwitch })],
        children: [{ path: '', component: Host, providers: [scheme(-1, { component: Broken })] }],
      },
      { path: 'far', component: Host },
    ];
    await render('<router-outlet />', {
      imports: [RouterOutlet],
      providers: [provideWidget(SchemeTable), provideRouter(routes)],
    });
    await TestBed.inject(Router).navigateByUrl('/near');
    await shows('switch a');
    await TestBed.inject(Router).navigateByUrl('/far');
    await shows('table a');
  });
});

describe('the instance', () => {
  it('is kept when it takes its control as an input, and remade when it injects it', async () => {
    const { host } = await show(provideWidget(SchemeTable), provideWidget(SchemeSwitch));
    const table = screen.getByText('table a');
    host.control.set(new Scheme('b'));
    expect(await screen.findByText('table b')).toBe(table);

    host.control.set(new Scheme('c', []));
    const first = await screen.findByText('switch c');
    host.control.set(new Scheme('d', []));
    expect(await screen.findByText('switch d')).not.toBe(first);
  });

  it('gets the extra inputs that it has, and its outputs are heard', async () => {
    const { host, reports } = await show(provideWidget(SchemeTable));
    host.inputs.set({ unit: ' kg', unknown: 1 });
    (await screen.findByText('table a kg')).click();
    host.inputs.set({});
    await shows('table a');
    expect([host.outputs.picked.mock.calls, reports()]).toEqual([[['a']], []]);
  });
});

describe('lazy widgets', () => {
  it("fetch only the winner's code, with its scopes, and appear translated", async () => {
    const [code, text] = [
      Promise.withResolvers<{ default: typeof Chart }>(),
      Promise.withResolvers<object>(),
    ];
    const [winner, loser] = [jest.fn(() => code.promise), jest.fn()];
    const loader = jest.fn<ReturnType<Loader>, Parameters<Loader>>(({ scope }) =>
      scope === 'charts' ? text.promise : {},
    );
    const scopes = [
      'charts',
      { name: 'own', namespace: false, loader: () => ({ short: 'Short' }) },
    ];
    const { host } = await show(
      provideI18nStore({ loader }),
      scheme(1, { load: loser }),
      scheme(2, { load: winner, scopes }),
    );
    expect([winner.mock.calls.length, loser.mock.calls.length, loader.mock.calls.length]).toEqual([
      1, 0, 2,
    ]);

    code.resolve({ default: Chart });
    await new Promise((resolve) => setTimeout(resolve, 20));
    await shows('loading');
    text.resolve({ title: 'Chart' });
    await shows('Chart Short');

    host.control.set(null);
    await shows('empty');
    await TestBed.inject(I18nStore).setLanguage('de');
    expect(loader.mock.calls.map(([{ scope }]) => scope)).toEqual(['', 'charts', '']);
  });

  it('give way to the next best when they fail to load or to construct, with a report', async () => {
    const { reports } = await show(
      provideWidget(SchemeTable),
      scheme(1, { component: Broken }),
      scheme(2, { name: 'chart', load: () => Promise.reject('gone') }),
    );
    await shows('table a');
    expect(reports()).toEqual([
      expect.stringContaining('chart failed to load: gone'),
      expect.stringContaining('Broken failed to construct: Error: no canvas'),
    ]);
  });

  it('show the error template when all fail, and try again for the next control', async () => {
    const load = jest.fn().mockRejectedValueOnce('offline').mockResolvedValue(SchemeTable);
    const { host } = await show(scheme(0, { load }));
    await shows('widget-failed');
    host.control.set(new Scheme('b'));
    await shows('table b');
  });

  it('keep the error template in place while the outlet is checked again', async () => {
    const { host } = await show(
      provideCheckNoChangesConfig({ exhaustive: true }),
      scheme(0, { component: Broken }),
    );
    await shows('widget-failed');
    const nodes = () => [...(document.querySelector('ngx-widget')?.childNodes ?? [])];
    const before = nodes();
    host.inputs.set({ unit: 'px' });
    TestBed.tick();
    expect(nodes().filter((node) => !before.includes(node))).toEqual([]);
  });

  it('do not appear once another has been chosen', async () => {
    const code = Promise.withResolvers();
    const wanted = signal(1);
    await show(provideWidget(SchemeTable), scheme(wanted, { load: () => code.promise }));
    wanted.set(-1);
    await shows('table a');
    code.resolve(SchemeSwitch);
    await new Promise((resolve) => setTimeout(resolve, 20));
    await shows('table a');
  });
});
