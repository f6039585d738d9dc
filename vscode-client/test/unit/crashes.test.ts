import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Crashes } from '../../src/crashes';

function restartsAt(...seconds: number[]): boolean[] {
  const crashes = new Crashes();
  return seconds.map((second) => crashes.allowRestart(second * 1000));
}

test('a crash loop ends', () => {
  assert.deepEqual(restartsAt(0, 1, 2, 3, 4), [true, true, true, true, false]);
});

test('crashes that are far apart do not add up', () => {
  assert.deepEqual(restartsAt(0, 1, 2, 3, 200, 400), [true, true, true, true, true, true]);
});
