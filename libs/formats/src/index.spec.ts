import { buildSync } from 'esbuild';

/** Bundles for the browser, where an import of a Node module would fail the build. */
function bundle(names: string) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from './index';`, resolveDir: __dirname },
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'browser',
  });
  return outputFiles[0]!.text;
}

describe('a browser bundle', () => {
  it('holds a writer only if one is imported', () => {
    const writerOnly = 'urn:oasis:names:tc:xliff:document';
    expect(bundle('writeCatalogue')).toContain(writerOnly);
    expect(bundle('readCatalogue, targetMessage, sourceTextIds')).not.toContain(writerOnly);
  });
});
