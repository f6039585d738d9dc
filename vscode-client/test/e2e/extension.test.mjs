// Installs the built packages in real VS Code.
import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { test } from 'node:test';
import { findJdk } from '../../scripts/jdk.mjs';
import { CodeServer } from './codeServer.mjs';
import { installed, platformPackage, session, universalPackage } from './session.mjs';
import { eventually } from './workbench.mjs';
import './applications.mjs';
import './commands.mjs';
import './hovers.mjs';
import './picture.mjs';

test('the platform package, with no Java, in Restricted Mode', async (t) => {
  const code = new CodeServer(installed);
  fs.mkdirSync(path.join(code.workspace, '.vscode'));
  fs.writeFileSync(
    path.join(code.workspace, '.vscode/settings.json'),
    JSON.stringify({
      'ambit.java.path': path.join(code.workspace, 'jdk'),
      'ambit.java.options': ['-Dchosen=here'],
    }),
  );
  const { ui, step } = await session(t, code, platformPackage);

  await step('draws a squiggle', async () => {
    await ui.squiggles.waitFor();
    const [squiggle, line] = [await ui.squiggles.boundingBox(), await ui.line('child.Owner').boundingBox()];
    assert.ok(Math.abs(squiggle.y - line.y) < line.height / 2, 'it is on the line of child.Owner');
  });

  await step("runs its own runtime, whatever the workspace's settings say", async () => {
    await ui.page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
    const [{ pid, args }] = code.languageServers();
    const [, folders] = /(?:^|\0)PATH=([^\0]*)/.exec(fs.readFileSync(`/proc/${pid}/environ`, 'utf8'));
    assert.ok(!folders.split(':').some((folder) => fs.existsSync(path.join(folder, 'java'))), folders);
    assert.match(args[0], /extensions\/ambit\.ambit-[^/]*\/runtime\/bin\/java$/);
    assert.ok(!args.includes('-Dchosen=here'));
  });

  await step('explains it in a hover', async () => {
    const hover = await ui.hover('Fix:');
    assert.match(await hover.innerText(), /child is only known to be an Entry/);
  });

  await step('shows its status', async () => {
    const row = await ui.status('Ambit: ready');
    assert.match(await row.innerText(), /8 files, 3 projects/);
    await ui.status('all resolved');
    await ui.screenshot('status');
  });

  await step('reports an error in a closed file', async () => {
    await ui.run('Problems: Focus on Problems View');
    await ui.problem('Quota.used').waitFor();
    await ui.waitForErrors(2);
    assert.equal(await ui.page.locator('.tab', { hasText: 'Uploader.cs' }).count(), 0);
    await ui.screenshot('problems');
  });

  await step('applies a setting without a restart', async () => {
    const before = code.languageServers();
    code.configure({ 'ambit.defines': ['METERED'] });
    await ui.problem('Quota.Limit').waitFor();
    code.configure({ 'ambit.defines': [] });
    await ui.waitForErrors(2);
    assert.deepEqual(code.languageServers(), before);
  });

  await step('starts again after a crash, with the class-data archive that it has made', async () => {
    const [{ pid, args }] = code.languageServers();
    const archive = args.find((arg) => arg.startsWith('-Dambit.archive=')).split('=')[1];
    await eventually(() => fs.accessSync(archive));
    process.kill(pid, 'SIGKILL');
    await eventually(() => {
      const restarted = code.languageServers().find((server) => server.pid !== pid);
      assert.ok(fs.readFileSync(`/proc/${restarted.pid}/maps`, 'utf8').includes(archive));
    });
    await ui.hover('Fix:');
    await ui.waitForErrors(2);
  });

  await step('hides an error while another extension shows it', async () => {
    await ui.run('Rival: Report');
    await ui.problem('The rival says no').waitFor();
    await ui.problem('Entry.Owner').waitFor({ state: 'detached' });
    await ui.waitForErrors(2);
    await ui.hover('Fix:');
    await ui.screenshot('beside-another-extension');
    await ui.run('Rival: Withdraw');
    await ui.problem('Entry.Owner').waitFor();
    await ui.run('View: Toggle Panel Visibility');
    await ui.run('View: Toggle Primary Side Bar Visibility');
  });

  await step('applies a fix across two files, even while the error is hidden', async () => {
    await ui.run('Rival: Report');
    await ui.hover('The rival says no');
    await ui.quickFix('bridge');
    await ui.screenshot('fix', { x: 53, y: 36, width: 900, height: 410 });
    await ui.fix('bridge', 'SetOwner');
    await ui.run('Rival: Withdraw');
    await ui.waitForErrors(1);
    await ui.run('File: Save All Files');
    const saved = (name) => fs.readFileSync(path.join(code.workspace, 'Storage', name), 'utf8');
    await eventually(() => {
      assert.match(saved('Entry.cs'), /protected static void SetOwner\(/);
      assert.match(saved('Folder.cs'), /SetOwner\(child, this\);/);
    });
  });
});

test('the universal package', async (t) => {
  const code = new CodeServer(installed);
  const { ui, step } = await session(t, code, universalPackage);

  await step('says what is missing', async () => {
    const notice = ui.page.locator('.notification-list-item', { hasText: 'Ambit needs Java 25 or later' });
    assert.match(await notice.innerText(), /JAVA_HOME is not set\. There is no java on the PATH\./);
    await ui.screenshot('no-java');
  });

  await step('starts as soon as the setting names a Java', async () => {
    code.configure({ 'ambit.java.path': findJdk() });
    await ui.squiggles.waitFor();
  });

  await step('reports an option that Java refuses, and recovers when it is mended', async () => {
    code.configure({ 'ambit.java.options': ['-Xmx4oops'] });
    await ui.page.locator('.notification-list-item', { hasText: 'Ambit stopped as it started' }).waitFor();
    await ui.waitForErrors(0);
    await eventually(() => assert.match(code.log(), /Invalid maximum heap size/));
    await ui.screenshot('bad-option');
    code.configure({ 'ambit.java.options': ['-Xmx1g'] });
    await ui.waitForErrors(2);
    assert.equal(code.languageServers().length, 1);
  });
});
