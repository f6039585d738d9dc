import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Status } from '../../src/protocol';
import { describe, literal, wrap } from '../../src/words';

const READY: Status = {
  state: 'ready',
  framework: 'Mono 4.8',
  projects: 1,
  files: 1200,
  accesses: 8000,
  unresolved: 0,
  withheld: 0,
  uncheckedFiles: 0,
  gaps: '',
  advice: '',
};

test('the status says what was checked, and how much is unresolved', () => {
  assert.equal(describe(READY), 'Mono 4.8 · all resolved');
  assert.match(describe({ ...READY, unresolved: 200 }), / 2\.5% unresolved$/);
  assert.match(describe({ ...READY, unresolved: 1 }), / under 0\.1% unresolved$/);
});

test('the status claims no result while loading, or for no files', () => {
  assert.equal(describe({ ...READY, state: 'loading' }), 'Mono 4.8');
  assert.equal(describe({ ...READY, files: 0 }), 'no C# files found');
});

test('the status names frameworks without their folders', () => {
  const framework = 'net8.0 (/a, b/packs), net48 (C:/Program Files (x86)/4.8), net48 (/mono)';
  assert.match(describe({ ...READY, framework }), /^net8\.0, net48 · /);
});

test('a path does not become a link or an icon', () => {
  assert.equal(literal('/a/[b](c)/$(d)'), '/a/[b] (c)/$ (d)');
});

test('a long text is wrapped, and none of it is lost', () => {
  assert.deepEqual(wrap('one two three /a/long/path', 8), ['one two', 'three', '/a/long/', 'path']);
  assert.deepEqual(wrap('', 8), []);
});
