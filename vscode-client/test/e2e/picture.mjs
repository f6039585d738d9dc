// "Who can reach this?" on a hierarchy of over a hundred classes.
import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { test } from 'node:test';
import { CodeServer } from './codeServer.mjs';
import { installed, platformPackage, session } from './session.mjs';
import { eventually } from './workbench.mjs';

const KINDS = ['Audio', 'Code', 'Font', 'Image', 'Mail', 'Model', 'Sheet', 'Slide', 'Text', 'Video'];
const STATES = ['Cached', 'Draft', 'Linked', 'Locked', 'Packed', 'Remote', 'Shared', 'Signed', 'Trashed'];

/** Ten subclasses of Entry with nine each, of which two set the owner. */
function family() {
  const body = (name) =>
    /^(SharedImage|DraftMail)$/.test(name) ? 'void Free() { Owner = null; Owner = null; } ' : '';
  const declare = (name, base) => `public class ${name}File : ${base} { ${body(name)}}\n`;
  const kinds = KINDS.flatMap((kind) => [
    declare(kind, 'Entry'),
    ...STATES.map((state) => declare(state + kind, `${kind}File`)),
  ]);
  return `namespace Storage;\n${kinds.join('')}`;
}

test('the picture', async (t) => {
  const code = new CodeServer(installed);
  fs.writeFileSync(path.join(code.workspace, 'Storage/Files.cs'), family());
  const { ui, step } = await session(t, code, platformPackage);
  const { webview, page } = ui;
  const row = (name) => webview.locator(`.type[data-name="${name}"]`);
  const rows = () =>
    webview.locator('.type:visible').evaluateAll((all) => all.map((each) => each.dataset.name));
  const marks = (...names) =>
    Promise.all(names.map((name) => row(name).locator('.icon').first().getAttribute('aria-label')));
  const legend = async () =>
    (await webview.locator('header .legend').innerText()).replace(/\s+/g, ' ').trim();
  const own = 'only through its own instances';

  await step('draws every subclass, with true totals and the users', async () => {
    await ui.run('View: Toggle Primary Side Bar Visibility');
    await ui.clickSquiggle();
    await ui.run('Ambit: Who can reach this?');
    await row('Folder').getByText('you are here').waitFor();
    assert.deepEqual(await marks('Entry', 'PathCache', 'Walker', 'Bucket'), ['can', 'can', own, own]);
    assert.equal(await legend(), `2 can 106 ${own} 3 cannot 5 uses in 3 types`);
    assert.equal(await webview.locator('.type').count(), 108);
    await row('ImageFile').getByText('+9 types, 2 uses').waitFor();
  });

  await step('follows the theme', async () => {
    const paper = () => webview.locator('body').evaluate((body) => body.className);
    for (const [theme, name] of [
      ['Light Modern', 'light'],
      ['Default High Contrast', 'high-contrast'],
      ['Dark Modern', 'dark'],
    ]) {
      code.configure({ 'workbench.colorTheme': theme });
      await eventually(async () => assert.match(await paper(), new RegExp(`vscode-${name}\\b`)));
      await ui.screenshot(`reach-${name}`);
    }
  });

  await step('expands, collapses and filters', async () => {
    await webview.getByRole('button', { name: 'Expand all' }).click();
    assert.equal((await rows()).length, 108);
    await webview.getByRole('button', { name: 'Collapse all' }).click();
    assert.deepEqual(await rows(), ['Entry']);
    await webview.getByLabel('Only its users').check();
    assert.deepEqual(await rows(), [
      'Entry',
      'Folder',
      'ImageFile',
      'SharedImageFile',
      'MailFile',
      'DraftMailFile',
    ]);
    await webview.getByLabel('Only its users').uncheck();
    await webview.getByLabel('Filter by name').fill('sharedim');
    assert.deepEqual(await rows(), ['Entry', 'ImageFile', 'SharedImageFile']);
  });

  await step('works by keyboard, and a count opens the uses', async () => {
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowLeft']) {
      await page.keyboard.press(key);
    }
    assert.deepEqual(await rows(), ['Entry', 'ImageFile']);
    for (const key of ['ArrowRight', 'ArrowRight', 'Space']) {
      await page.keyboard.press(key);
    }
    await page.locator('.peekview-title', { hasText: '(2)' }).waitFor();
    await ui.screenshot('reach-uses');
    await page.keyboard.press('Escape');
    await webview.getByLabel('Filter by name').fill('');
  });

  await step('shows what another modifier would change', async () => {
    await webview.getByLabel('What if it were').selectOption('private');
    await webview.getByText('106 would lose some. 4 uses would break.').waitFor();
    assert.deepEqual(await marks('Bucket'), ['cannot']);
    await webview.getByLabel('Only its users').check();
    await ui.screenshot('reach-suppose');
    await webview.getByLabel('Only its users').uncheck();
    await webview.getByLabel('What if it were').selectOption('protected');
  });

  await step('follows edits, also above the place that it is about', async () => {
    await page.locator('.tab', { hasText: 'Folder.cs' }).click();
    await ui.line('public class Folder').click();
    await page.keyboard.press('Home');
    await page.keyboard.insertText('class Late : Entry { }\n\n');
    await row('Late').waitFor();
    await row('Folder').getByText('you are here').waitFor();
  });

  await step('switches to the getter, and opens a type on a click', async () => {
    await webview.getByRole('button', { name: 'To read it' }).click();
    await eventually(async () => assert.match(await legend(), /^112 can 0 .* No use is found$/));
    await row('Bucket').locator('.name').click();
    await ui.line('class Bucket').waitFor();
  });
});
