import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spellForJava } from '../../src/shortPaths';

const LIB = 'C:\\Users\\名前\\.vscode\\extensions\\lib';

test('only the part of a path that is not ASCII is shortened', async () => {
  const shorten = (folder: string) =>
    Promise.resolve(folder === 'C:\\Users\\名前' ? 'C:\\Users\\6F2A~1' : '');
  assert.equal(await spellForJava(LIB, shorten), 'C:\\Users\\6F2A~1\\.vscode\\extensions\\lib');
  assert.equal(await spellForJava('C:\\Users\\ann', () => Promise.resolve('C:\\X')), 'C:\\Users\\ann');
});

test('a path stays as it is where Windows has no short form', async () => {
  assert.equal(await spellForJava(LIB, (folder) => Promise.resolve(folder)), LIB);
  assert.equal(await spellForJava(LIB, () => Promise.reject(new Error('no shell'))), LIB);
});
