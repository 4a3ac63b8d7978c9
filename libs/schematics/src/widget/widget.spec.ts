import { newWorkspace, run } from '../test-support/run-schematic';

it('makes a widget and its control, and shares that control with the next', async () => {
  const first = await run('widget', await newWorkspace(), {
    name: 'sales-table',
    control: 'Sales',
  });
  expect(first.files['src/app/sales-table/sales.ts']).toContain(
    'class Sales extends WidgetControl',
  );
  expect(first.files['src/app/app.config.ts']).toContain('provideWidget(SalesTable)');
  expect(first.files['src/app/app.config.ts']).toContain("from './sales-table/sales-table'");

  const before = { ...first.files, 'src/app/app.routes.ts': "[{ path: '', component: A }];" };
  const { files } = await run('widget', before, { name: 'Chart', control: 'Sales', route: '' });
  expect(files['src/app/chart/chart.ts']).toContain("{ Sales } from '../sales-table/sales'");
  expect(files['src/app/app.routes.ts']).toContain('A, providers: [provideWidget(Chart)] }');
  await expect(run('widget', files, { name: 'chart' })).rejects.toThrow('"Chart" is taken');
  await expect(run('widget', files, { name: '3d' })).rejects.toThrow('cannot name a class');
});
