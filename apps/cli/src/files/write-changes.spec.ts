import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { read, snapshot, workspace } from '../test-support/workspace';
import { writeChanges } from './write-changes';

const bytes = Buffer.from('new');

describe('writeChanges', () => {
  it('changes no file, and leaves none behind, if one cannot be written', () => {
    workspace({ a: 'old', blocked: 'a file, not a folder' });
    const before = snapshot();
    const changes = ['a', 'blocked/b'].map((path) => ({ path, bytes }));
    expect(() => writeChanges(changes)).toThrow('Could not write blocked/b');
    expect(snapshot()).toEqual(before);
  });

  it('replaces a file in one step, keeping its mode and the links to it', () => {
    workspace({ a: 'old' });
    chmodSync('a', 0o640);
    symlinkSync('a', 'link');
    const { ino } = statSync('a');
    writeChanges([{ path: 'link', bytes }]);
    expect([read('a'), statSync('a').mode & 0o777]).toEqual(['new', 0o640]);
    expect(statSync('a').ino).not.toBe(ino);
    expect(lstatSync('link').isSymbolicLink()).toBe(true);
  });
});
