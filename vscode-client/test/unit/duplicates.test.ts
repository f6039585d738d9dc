import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withoutDuplicates, type Problem } from '../../src/duplicates';

const [ERROR, WARNING, HINT] = [0, 1, 3];

function problem(code: Problem['code'], from: number, to: number, severity = ERROR, line = 4): Problem {
  return { code, severity, range: { start: { line, character: from }, end: { line, character: to } } };
}

const OURS = problem('CS0122', 10, 15);

const HIDING: Record<string, Problem> = {
  'the same error': problem('CS0122', 10, 15),
  'a code that links to its page': problem({ value: 'CS0122' }, 10, 15),
  'the same error over a wider range': problem('CS0122', 4, 15),
  "a build's error, which has no length": problem('CS0122', 10, 10),
  "the compiler's other code for the same name": problem('CS1061', 10, 15),
};

const NOT_HIDING: Record<string, Problem> = {
  'the same error on another line': problem('CS0122', 10, 15, ERROR, 5),
  'the same error on the next name': problem('CS0122', 15, 20),
  'another error around it': problem('CS1503', 4, 20),
  'a warning on the same name': problem('CS0618', 10, 15, WARNING),
  'a spelling mistake': problem(undefined, 10, 15),
  'a hint with the same code': problem('CS0122', 10, 15, HINT),
};

for (const [name, other] of Object.entries(HIDING)) {
  test(`ours is hidden by ${name}`, () => {
    assert.deepEqual(withoutDuplicates([OURS], [other]), []);
  });
}

for (const [name, other] of Object.entries(NOT_HIDING)) {
  test(`ours stays beside ${name}`, () => {
    assert.deepEqual(withoutDuplicates([OURS], [other]), [OURS]);
  });
}

test("a rule of Ambit's own stays beside a compiler error", () => {
  const friend = problem('AMB001', 10, 15);
  assert.deepEqual(withoutDuplicates([OURS, friend], [OURS]), [friend]);
});
