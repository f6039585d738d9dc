// Compiles the unit tests and runs them.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { build } from 'esbuild';

fs.rmSync('out/test', { recursive: true, force: true });
await build({
  entryPoints: ['test/unit/*.test.ts'],
  outdir: 'out/test',
  bundle: true,
  platform: 'node',
  sourcemap: 'inline',
});
const tests = fs.readdirSync('out/test').map((file) => `out/test/${file}`);
const options = ['--enable-source-maps', '--test', '--test-reporter=spec'];
process.exitCode = spawnSync(process.execPath, [...options, ...tests], { stdio: 'inherit' }).status ?? 1;
