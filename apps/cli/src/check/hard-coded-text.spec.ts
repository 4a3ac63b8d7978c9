import { cartProject } from '../test-support/components';
import { cli, read, readJson, workspace, write } from '../test-support/workspace';

const RULE = 'check --rule hard-coded-text=error';

async function found(template: string, more = {}) {
  workspace({ ...cartProject(template), ...more });
  return JSON.parse((await cli(`${RULE} --json`)).out).problems.map(({ key }) => key);
}

it('is off unless it is asked for, and then names the place', async () => {
  workspace({
    ...cartProject('<p>\n  Hello</p>'),
    'public/i18n/en.json': {},
    'src/note.ts': '@Component({\n  template: `\n<b>Note</b>` }) class Note {}',
  });
  expect((await cli('check --strict')).code).toBe(0);
  const { code, out } = await cli(RULE);
  expect(code).toBe(1);
  expect(out).toMatch(
    /src\/cart\.html:2: error hard-coded-text "Hello".*\n.*src\/note\.ts:3: error hard-coded-text "Note"/,
  );
});

it('reports each sentence once, and the attributes that people read', async () => {
  const template = `<p>Hi <b>{{ name }}</b>, welcome</p>
    <input placeholder="Name" name="Name" [title]="on ? 'On' : ('off' | translate)" matTooltip="Tip" hint="Hint">
    <img alt="Logo" [attr.aria-label]="'Our logo'"><input type="submit" value="Send"><p>保存</p>
    <div translate="no"><p translate="yes">Again</p></div>`;
  expect(
    await found(template, { 'i18n-store.config.json': { textAttributes: ['matTooltip'] } }),
  ).toEqual([
    'Hi {{…}}, welcome',
    'Name',
    'On',
    'Tip',
    'Logo',
    'Our logo',
    'Send',
    '保存',
    'Again',
  ]);
});

it.each([
  '<p>12.5 % – {{ a }} / {{ b }} × &nbsp; → 🎉 ({{ n }} px, 3 MB)</p>',
  '<a>https://example.com/a</a><a>ada@example.com</a><p>index.html</p><p>snake_case</p>',
  '<p translate="no" title="Acme">Acme <b>Corp</b></p><p class="notranslate">Acme</p>',
  '<code>let a</code><pre>npm ci</pre><kbd>Ctrl</kbd><style>p { color: red }</style>',
  '<mat-icon>home</mat-icon><i class="material-icons">home</i><span class="material-symbols-outlined">home</span>',
  '<!-- i18n-store-ignore --><p title="Acme">Acme</p><p><!-- i18n-store-ignore: a name --> Acme {{ v }} Pro</p>',
  '<p>Hello</p><!-- i18n-store-ignore-file -->',
  `<p translate>home.title</p><p [title]="'Some key' | translate">{{ t('Some key') }}</p>`,
  '<p i18n i18n-title title="Tip">Hello <b>you</b></p>',
  `<p [class]="'big red'" (click)="say('Hello')">{{ day | date: 'MMMM yyyy' }}</p>`,
])('passes over %s', async (template) => {
  expect(await found(`${template}<p>Seen</p>`)).toEqual(
    template.includes('ignore-file') ? [] : ['Seen'],
  );
});

it('fails on new text alone once there is a baseline, wherever the old text has moved in its file', async () => {
  workspace({
    ...cartProject('<p>Old</p><p>Gone</p>'),
    'i18n-store.config.json': { rules: { 'hard-coded-text': 'error' } },
  });
  expect((await cli('check --update-baseline')).code).toBe(0);
  expect(readJson('i18n-store.baseline.json')).toEqual({
    version: 1,
    files: { 'src/cart.html': ['Gone', 'Old'] },
  });
  write({ 'src/cart.html': '\n\n<h1>\n  Old\n</h1>' });
  expect(await cli('check')).toMatchObject({
    code: 0,
    out: expect.stringContaining('1 text that the code no longer has'),
  });
  write({ 'src/cart.html': `${read('src/cart.html')}<p>Old</p><p>New</p>` });
  const { code, out } = await cli('check --json');
  expect([code, JSON.parse(out).problems.map(({ key }) => key)]).toEqual([1, ['Old', 'New']]);

  write({ 'i18n-store.baseline.json': { version: 2 } });
  expect(await cli('check')).toMatchObject({
    code: 2,
    err: expect.stringContaining('--update-baseline'),
  });
});
