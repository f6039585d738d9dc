// The palette's commands, the links, and the extension's own page.
import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { test } from 'node:test';
import { CodeServer } from './codeServer.mjs';
import { installed, platformPackage, session } from './session.mjs';
import { eventually } from './workbench.mjs';

test('commands and links', async (t) => {
  const code = new CodeServer(installed);
  fs.writeFileSync(
    path.join(code.workspace, 'Storage/Meter.cs'),
    'namespace Storage;\n\nclass Meter\n{\n    public int Step() => 1;\n    int Run() => Step();\n}\n',
  );
  const { ui, step } = await session(t, code, platformPackage);
  const tab = (name) => ui.page.locator('.tab', { hasText: name });
  const undo = async () => {
    await ui.run('View: Close Editors in Other Groups');
    await ui.page.getByRole('button', { name: "Don't Save" }).click();
  };

  await step('gives a problem one row, whose code opens its rule', async () => {
    await ui.waitForErrors(2);
    await ui.run('Problems: Focus on Problems View');
    await ui.problem('Quota.used').waitFor();
    assert.equal(await ui.page.locator('.markers-panel .monaco-list-row[aria-level="3"]').count(), 0);
    await ui.problem('Entry.Owner').getByText('CS1540').click();
    await ui.webview.locator('h1', { hasText: 'CS1540' }).waitFor();
    await ui.screenshot('rule');
    await ui.run('View: Toggle Panel Visibility');
    await tab('Folder.cs').click();
    await ui.run('View: Close Editors in Other Groups');
  });

  await step('shows the other file that a fix changes', async () => {
    await ui.fix('protected internal', 'protected internal set');
    await ui.waitForErrors(1);
    await ui.screenshot('other-file');
    await undo();
    await ui.waitForErrors(2);
  });

  await step('lists the audit, and narrows it all', async () => {
    await ui.run('Ambit: Audit: Find What Is More Visible Than Needed');
    const rows = ui.page.locator('.quick-input-list .monaco-list-row');
    await rows.filter({ hasText: 'Meter.Step' }).waitFor();
    await ui.screenshot('audit');
    await rows.filter({ hasText: 'Narrow them all' }).click();
    await ui.page.getByRole('button', { name: 'Apply' }).click();
    await eventually(async () => {
      await ui.run('File: Save All Files');
      assert.match(
        fs.readFileSync(path.join(code.workspace, 'Storage/Meter.cs'), 'utf8'),
        /private int Step/,
      );
    });
  });

  await step('fixes all in a file, and then in the workspace', async () => {
    await tab('Folder.cs').click();
    await ui.run('Ambit: Fix All in This File');
    await ui.waitForErrors(1);
    await ui.run('Ambit: Fix All in the Workspace…');
    await ui.page.locator('.monaco-dialog-box', { hasText: 'Makes 1 change' }).waitFor();
    await ui.page.getByRole('button', { name: 'Apply' }).click();
    await ui.waitForErrors(0);
  });

  await step('changes an accessibility, shows what that shuts out, and lets it in again', async () => {
    await ui.goTo(code.workspace, 'Storage/Quota.cs', 7, 20);
    await ui.run('Ambit: Change Accessibility…');
    const action = (text) => ui.page.locator('.action-widget .monaco-list-row', { hasText: text });
    await action('to private: causes 1 error in QuotaTests.cs').waitFor();
    await ui.screenshot('change-accessibility');
    await ui.choose(action('to private: causes'));
    await ui.waitForErrors(1);

    await ui.goTo(code.workspace, 'Storage/Quota.cs', 7, 20);
    await eventually(async () => {
      await ui.page.keyboard.press('Escape');
      await ui.page.keyboard.press('Control+K');
      await ui.page.keyboard.press('Control+I');
      const hover = ui.page.locator('.monaco-hover:visible', { hasText: 'shuts out 1 use in 1 file' });
      await hover.getByText('QuotaTests.cs(').waitFor({ timeout: 4_000 });
    });
    await ui.screenshot('shut-out');
    await ui.page.keyboard.press('Escape');
    await ui.page.keyboard.press('Control+.');
    await ui.choose(action(/Make .Quota.Limit. internal/).first());
    await ui.waitForErrors(0);
  });

  await step("shows no broken image on the extension's page", async () => {
    await ui.run('Extensions: Show Installed Extensions');
    await ui.page.locator('.extension-list-item', { hasText: 'Ambit' }).first().click();
    await ui.webview.getByText('Can this code reach that member').waitFor();
    assert.equal(await ui.webview.locator('img').count(), 0);
    await ui.screenshot('page');
  });
});
