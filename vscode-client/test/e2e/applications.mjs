// A web project whose packages are not restored.
import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { test } from 'node:test';
import { CodeServer } from './codeServer.mjs';
import { installed, platformPackage, session } from './session.mjs';

const FILES = {
  'Ui.csproj': `<Project Sdk="Microsoft.NET.Sdk.Web">
    <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
    <ItemGroup><PackageReference Include="Acme.Money" Version="1.0.0" /></ItemGroup>
  </Project>`,
  'Basket.cs': 'namespace Ui;\npublic class Basket { public int Count { get; private set; } }\n',
  'Price.cs': 'namespace Ui;\nclass Price { object Of(Acme.Money money) => money.Amount; }\n',
  'Till.razor': '@inject Basket Basket\n@code { void Empty() => Basket.Count = 0; }\n',
};

test('an application', async (t) => {
  const code = new CodeServer(installed);
  fs.mkdirSync(path.join(code.workspace, 'Ui'));
  Object.entries(FILES).forEach(([name, text]) =>
    fs.writeFileSync(path.join(code.workspace, 'Ui', name), text),
  );
  const { ui, step } = await session(t, code, platformPackage, 'Ui/Till.razor');

  await step(
    'the status says what is unresolved and what would help, and none of it is clipped',
    async () => {
      await ui.status('could not be judged');
      await ui.status('dotnet restore');
      await ui.screenshot('status-unresolved');
      const clipped = await ui.page.locator('.hover-language-status').evaluateAll((rows) =>
        rows
          .flatMap((each) => [each, ...each.querySelectorAll('*')])
          .filter((part) => {
            const [own, frame] = [part, part.closest('.monaco-hover')].map((each) =>
              each.getBoundingClientRect(),
            );
            return part.scrollWidth > Math.ceil(own.width) + 1 || own.right > frame.right + 1;
          })
          .map((part) => part.innerText),
      );
      assert.deepEqual(clipped, []);
    },
  );

  await step('a Razor file has a squiggle, a hover and a fix', async () => {
    assert.match(await (await ui.hover('Fix: Make')).innerText(), /CS0272/);
    await ui.screenshot('razor');
    await ui.fix('internal', 'internal set');
    await ui.squiggles.waitFor({ state: 'detached' });
  });
});
