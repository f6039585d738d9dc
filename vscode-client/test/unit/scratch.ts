import * as fs from 'node:fs';
import * as os from 'node:os';
import * as path from 'node:path';
import type { TestContext } from 'node:test';

/** A folder that lasts as long as the test. */
export function scratch(t: TestContext): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ambit-'));
  t.after(() => {
    fs.rmSync(folder, { recursive: true });
  });
  return folder;
}
