// A session of real VS Code with one of the built packages. Its steps build on each other.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { targetOf } from '../../scripts/jdk.mjs';
import { installation } from './codeServer.mjs';
import { Workbench } from './workbench.mjs';

const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
export const [platformPackage, universalPackage] = [targetOf(), 'universal'].map((target) =>
  path.resolve(`build/ambit-${version}-${target}.vsix`),
);
if (!fs.existsSync(platformPackage) || !fs.existsSync(universalPackage)) {
  execFileSync(process.execPath, ['scripts/package.mjs'], { stdio: 'inherit' });
}
export const installed = installation();
fs.rmSync('build/screenshots', { recursive: true, force: true });

/** Opens a file. A step that fails leaves a screenshot and the log, and the later ones are skipped. */
export async function session(t, code, vsix, file = 'Storage/Folder.cs') {
  let ui;
  t.after(async () => {
    await ui?.close();
    await code.stop();
  });
  code.install(vsix, await packageRival(code.state));
  ui = await Workbench.open(await code.start(), code.workspace, file);
  let failed = false;
  const step = (name, body) =>
    t.test(name, { skip: failed }, async () => {
      try {
        await body();
      } catch (error) {
        failed = true;
        await ui.screenshot(`failed ${name}`);
        console.error(code.log(), await ui.describe());
        throw error;
      }
    });
  return { ui, step };
}

async function packageRival(folder) {
  const packagePath = path.join(folder, 'rival.vsix');
  const cwd = path.join(import.meta.dirname, 'rival');
  await createVSIX({
    cwd,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
  return packagePath;
}
