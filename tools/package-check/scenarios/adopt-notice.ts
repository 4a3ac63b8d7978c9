import { deepEqual } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runBin } from '../run.ts';
import { writeFiles } from '../write-files.ts';

const NOTICE = `
import { AsyncPipe, DecimalPipe } from '@angular/common';
import { Component, input, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { of } from 'rxjs';

@Component({
  selector: 'app-notice',
  imports: [AsyncPipe, DecimalPipe, RouterLink],
  template: \`
    <p i18n="@@notice">
      {{ user().name }} read the <a routerLink="/orders" (click)="clicks.set(1)">terms</a>
      {clicks(), plural, =0 {never} other {once}}
    </p>
    <p>{{ note() }}Paid {{ total | number: '1.2' }}{{ later | async }} by {{ user().mail }}card</p>
    <p>{{ label }}</p>
  \`,
})
export class Notice {
  readonly note = input<string>();
  readonly user = signal<{ name: string; mail?: string }>({ name: 'Ada' });
  readonly clicks = signal(0);
  readonly total = 3;
  readonly later = of('!');
  readonly label = $localize\`:@@label:Done\`;
}`;

const x = (id: string): string => `<x id="${id}"/>`;
const GERMAN = `<xliff version="1.2"><file source-language="en" target-language="de"><body>
  <trans-unit id="notice"><source/><target>Die ${x('START_LINK')}AGB${x('CLOSE_LINK')} las ${x('INTERPOLATION')}</target></trans-unit>
  <trans-unit id="label"><source>Done</source><target>Fertig</target></trans-unit>
</body></file></xliff>`;

/** What the component shows: at first, after a click on its link, and then in German. */
export const NOTICE_TEXTS = [
  ['Ada read the terms never', 'Paid 3.00! by card', 'Done'],
  ['Ada read the terms once', 'Paid 3.00! by card', 'Done'],
  ['Die AGB las Ada', 'Paid 3.00! by card', 'Fertig'],
] as const;

/** Adds a component with hard-coded and marked text, and has `adopt` and `rename` convert it. */
export async function adoptNotice(app: string): Promise<void> {
  writeFiles(app, {
    'src/app/notice.ts': NOTICE,
    'src/locale/messages.de.xlf': GERMAN,
    // What `adopt` writes must not draw so much as a warning.
    'tsconfig.json': (json) =>
      json.replace(
        /"angularCompilerOptions": \{/,
        '$& "extendedDiagnostics": { "defaultCategory": "error" },',
      ),
  });
  await runBin(app, 'i18n-store', 'adopt', 'src/app/notice.ts');
  await runBin(app, 'i18n-store', 'rename', 'label', 'orders.done');
  deepEqual(
    readFileSync(join(app, 'src/app/notice.ts'), 'utf8').match(/i18n=|\$localize|Paid/g),
    null,
  );
}
