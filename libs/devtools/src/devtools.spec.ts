import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { fireEvent, render, screen, waitFor, within } from '@testing-library/angular';
import userEvent from '@testing-library/user-event';
import {
  I18nStore,
  inlineLoader,
  provideI18nStore,
  provideTranslations,
  provideWithTranslations,
  TranslatePipe,
  withErrorReporter,
} from 'ngx-i18n-store';
import { provideWidget, WidgetControl, WidgetOutlet } from 'ngx-i18n-store/widgets';
import { withDevtools } from './index';

class Sales extends WidgetControl {}

@Component({ template: '' })
class Table {}

@Component({
  imports: [TranslatePipe, WidgetOutlet],
  providers: [
    provideTranslations({
      name: 'own',
      namespace: false,
      loader: inlineLoader({ en: { save: 'Save' } }),
    }),
  ],
  template: `
    <h1>{{ 'shop.title' | translate: { name: 'Ada' } }}</h1>
    <button type="button" (click)="saved = true">{{ 'save' | translate }}</button>
    <p>{{ 'absent' | translate }}</p>
    <ngx-widget [control]="sales" />
  `,
})
class Page {
  readonly store = inject(I18nStore);
  readonly sales = new Sales();
  saved = false;
}

async function open() {
  const files: Record<string, object> = {
    'shop/en': { title: 'Shop of {name}' },
    'shop/de': new Error('down'),
  };
  const loader = ({ language, scope }: { language: string; scope: string }) => {
    const file = files[`${scope}/${language}`] ?? {};
    if (file instanceof Error) throw file;
    return file;
  };
  const widget = (name: string, score: number) =>
    provideWidget({ name, controlType: Sales, match: () => score, component: Table });
  const { fixture } = await render(Page, {
    providers: [
      provideRouter([provideWithTranslations({ path: 'shop', children: [] }, 'shop')]),
      provideI18nStore(
        { loader, retry: 0, scopes: ['shop'] },
        withDevtools(),
        withErrorReporter(() => undefined),
      ),
      [widget('table', 0), widget('chart', 2), widget('map', -1)],
    ],
  });
  const root = await waitFor(() =>
    document.querySelector('ngx-i18n-devtools')!.shadowRoot!.querySelector('aside')!,
  );
  const panel = within(root);
  const user = userEvent.setup();
  await user.keyboard('{Alt>}{Shift>}I{/Shift}{/Alt}');

  const eventually = (check: () => void) => waitFor(check, { container: root });
  const rows = (name: string) =>
    [...panel.getByRole<HTMLTableElement>('table', { name }).tBodies[0]!.rows].map((row) =>
      [...row.cells].map((cell) => cell.textContent.trim()).join('|'),
    );
  await eventually(() =>
    expect(panel.getByRole('heading', { name: 'i18n devtools' })).toBeVisible(),
  );
  return { page: fixture.componentInstance, files, root, panel, user, rows, eventually };
}

it('opens and closes by keyboard, and moves the focus', async () => {
  const { root, panel, user, eventually } = await open();
  const focused = () => (root.getRootNode() as ShadowRoot).activeElement;
  await eventually(() => expect(focused()).toHaveTextContent('i18n devtools'));
  await user.keyboard('{Escape}');
  await eventually(() =>
    expect(panel.getByRole('button', { name: 'i18n' })).toHaveAttribute('aria-expanded', 'false'),
  );
  expect(focused()).toHaveTextContent(/^i18n$/);
});

it('shows the status of scopes and routes per language, and retries a failure', async () => {
  const { page, files, panel, user, rows, eventually } = await open();
  await TestBed.inject(Router).navigateByUrl('/shop');
  await page.store.setLanguage('de');
  await eventually(() =>
    expect(rows('Routes')).toEqual([expect.stringMatching(/^\/shop\|shop\|en loaded.*de error$/)]),
  );
  expect(rows('Scopes')).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^shop\|de\|error\|\d+ ms$/),
      expect.stringMatching(/^own\|de\|no file/),
      expect.stringContaining('"shop" for "de": down'),
    ]),
  );

  files['shop/de'] = { title: 'Laden' };
  await user.click(panel.getByRole('button', { name: 'Retry' }));
  expect(await screen.findByText('Laden')).toBeVisible();
});

it('lists missing keys and fallback text as they happen, to copy as JSON', async () => {
  const { page, panel, user, rows, eventually } = await open();
  await eventually(() => expect(rows('Gaps')).toEqual(['absent|en|missing']));
  await page.store.setLanguage('de');
  await eventually(() => expect(rows('Gaps')).toContain('save|de|from en'));
  await user.click(panel.getByRole('button', { name: 'Copy gaps' }));
  expect(JSON.parse(await navigator.clipboard.readText())).toEqual({
    en: { absent: null },
    de: { 'shop.title': 'Shop of {name}', save: 'Save', absent: null },
  });
});

it('names the text that is pointed at, and edits it live, for export', async () => {
  const { page, panel, user, eventually } = await open();
  await user.click(panel.getByRole('button', { name: 'Point at text' }));
  await eventually(() => expect(panel.getByRole('button', { pressed: true })).toBeVisible());
  await user.hover(screen.getByText('Shop of Ada'));
  await eventually(() =>
    expect(panel.getByLabelText(/shop\.title.*shop · en/)).toHaveValue('Shop of {name}'),
  );

  await user.click(screen.getByText('Save'));
  fireEvent.input(await panel.findByLabelText(/save.*own · en/), { target: { value: 'Save now' } });
  expect(await screen.findByText('Save now')).toBeVisible();
  expect(page.saved).toBe(false);
  expect(JSON.parse(panel.getByLabelText<HTMLTextAreaElement>('edits as JSON').value)).toEqual({
    'own/en': { save: 'Save now' },
  });
});

it('finds a missing key by search, and fills it', async () => {
  const { panel, user } = await open();
  await user.type(panel.getByRole('searchbox'), 'ABSE');
  fireEvent.input(await panel.findByLabelText(/absent.*missing/), { target: { value: 'Here' } });
  expect(await screen.findByText('Here')).toBeVisible();
});

it('switches to keys, a pseudo-language and right to left, and back', async () => {
  const { panel, user } = await open();
  const flip = (name: string) => user.click(panel.getByRole('switch', { name }));
  await flip('Show keys');
  expect(await screen.findByText('shop.title')).toBeVisible();
  await flip('Show keys');
  await flip('Pseudo-language');
  expect(await screen.findByText('[Šávé ·]')).toBeVisible();
  await flip('Right to left');
  await waitFor(() => expect(document.dir).toBe('rtl'));
  await flip('Right to left');
  await waitFor(() => expect(document.dir).toBe('ltr'));
});

it("shows each outlet's candidates, and why the winner won", async () => {
  const { panel, rows } = await open();
  expect(await panel.findByText('It has the highest score: 2 over 0.')).toBeVisible();
  expect(rows('Widgets for Sales')).toEqual([
    'map|-1|declines',
    'chart|2|shown',
    'table|0|accepts',
  ]);
});
