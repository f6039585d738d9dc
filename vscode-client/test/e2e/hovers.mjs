// At default settings, a hover shows the reason and the preferred fix without scrolling.
import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { test } from 'node:test';
import { CodeServer } from './codeServer.mjs';
import { installed, platformPackage, session } from './session.mjs';
import { eventually } from './workbench.mjs';

const CASES = '../server/src/test/resources/conformance/classic.cases';

/** The one error there for which Ambit has no fix: the interface to cast to is private on purpose. */
const WITHOUT_FIX = ['private-interface-factory CS1061'];

/** Writes the cases as projects, and returns the first place of each code in each case. */
function layOut(root) {
  const files = new Map();
  const places = new Map();
  let name, project, file;
  const begin = (projectName, settings = []) => {
    const items = settings.flatMap((setting) => {
      const [key, values] = setting.split('=');
      const item = (value) =>
        ({
          refs: `<ProjectReference Include="../${value}/${value}.csproj" />`,
          friends: `<InternalsVisibleTo Include="${value}" />`,
        })[key];
      return values.split(',').map(item);
    });
    const target = '<TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>';
    const body = `<PropertyGroup>${target}</PropertyGroup><ItemGroup>${items.join('')}</ItemGroup>`;
    [project, file] = [projectName, `${projectName}.cs`];
    files.set(`${name}/${project}/${project}.csproj`, [`<Project Sdk="Microsoft.NET.Sdk">${body}</Project>`]);
  };
  for (const line of fs.readFileSync(CASES, 'utf8').split('\n')) {
    const [mark, kind, ...words] = line.split(' ');
    if (mark === '//=') {
      [name, project, file] = [kind];
    } else if (mark === '//-' && kind === 'project') {
      begin(words[0], words.slice(1));
    } else if (name && (project || mark === '//-' || (line && !line.startsWith('//')))) {
      if (!project) {
        begin('App');
      }
      if (mark === '//-') {
        file = words[0];
        continue;
      }
      const source = `${name}/${project}/${file}`;
      const [text, labels = ''] = line.split('//~ ');
      const lines = files.set(source, files.get(source) ?? []).get(source);
      lines.push(text.trimEnd());
      for (const [, code, end] of labels.matchAll(/(?<!\?)(CS\d+) \d+:(\d+)/g)) {
        const key = `${name} ${code}`;
        places.set(key, places.get(key) ?? { source, line: lines.length, column: end - 1, code });
      }
    }
  }
  for (const [each, lines] of files) {
    fs.mkdirSync(path.dirname(path.join(root, each)), { recursive: true });
    fs.writeFileSync(path.join(root, each), lines.join('\n'));
  }
  return places;
}

/** By how many pixels a part of the hover ends below what is shown of it. */
function overflow(part) {
  const shown = part.closest('.monaco-hover').getBoundingClientRect();
  return Math.max(0, Math.floor(part.getBoundingClientRect().bottom - shown.bottom));
}

test('hovers', async (t) => {
  const code = new CodeServer(installed);
  const places = layOut(path.join(code.workspace, 'classic'));
  const { ui, step } = await session(t, code, platformPackage);
  const { page } = ui;

  await step('a link in the hover applies its fix', async () => {
    const hover = await ui.hover('Fix: Make');
    await hover.getByText('Quick Fix...').waitFor({ state: 'attached' });
    await ui.screenshot('hover', { x: 353, y: 36, width: 900, height: 530 });
    await hover.locator('a', { hasText: 'protected internal' }).click();
    await page.locator('.view-line', { hasText: 'protected internal set' }).waitFor();
    await ui.run('File: Save All Files');
    await ui.run('View: Close Editors in Other Groups');
  });

  await step('the reason and the fix are in view, for each kind of error', async () => {
    assert.ok(new Set([...places.values()].map((place) => place.code)).size >= 14);
    const hidden = [];
    for (const [name, place] of places) {
      await ui.goTo(code.workspace, `classic/${place.source}`, place.line, place.column);
      const hover = page.locator('.monaco-hover:visible', { hasText: place.code });
      const paragraphs = hover.locator('.markdown-hover p');
      const parts = [paragraphs.first(), paragraphs.filter({ hasText: /^Fix: (?!see the light bulb)/ })];
      if (WITHOUT_FIX.includes(name)) {
        parts.pop();
      }
      await eventually(async () => {
        await page.keyboard.press('Escape');
        await page.keyboard.press('Control+K');
        await page.keyboard.press('Control+I');
        await parts.at(-1).waitFor({ timeout: 4_000 });
      }).catch((cause) => assert.fail(new Error(`${name} has no hover with a fix`, { cause })));
      const pixels = await parts.at(-1).evaluate(overflow);
      if (pixels > 0) {
        hidden.push(`${name}, by ${pixels} pixels`);
        await ui.screenshot(`hidden ${name}`);
      }
    }
    assert.deepEqual(hidden, []);
  });
});
