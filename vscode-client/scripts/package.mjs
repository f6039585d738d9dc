// Makes the universal package and one with a runtime inside, in build/. See docs/releasing.md.
import * as fs from 'node:fs';
import * as path from 'node:path';
import { parseArgs } from 'node:util';
import { createVSIX } from '@vscode/vsce';
import { findJdk, linkRuntime, run, targetOf } from './jdk.mjs';

const LIB = path.resolve('../server/target/dist/lib');
const STAGE = path.resolve('build/stage');
const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'));

/** Each file of a package, and where it comes from. */
const CONTENTS = {
  'README.md': 'README.md',
  LICENSE: '../LICENSE',
  'ThirdPartyNotices.txt': 'out/ThirdPartyNotices.txt',
  'out/extension.js': 'out/extension.js',
  'media/icon.png': 'media/icon.png',
  'media/picture.css': 'media/picture.css',
  'media/picture.js': 'media/picture.js',
  'server/docs': '../docs',
  'server/lib/ambit.jar': path.join(LIB, 'ambit.jar'),
  'server/lib/jvm.options': path.join(LIB, 'jvm.options'),
  'server/lib/classes.txt': path.join(LIB, 'classes.txt'),
};

try {
  const text = { type: 'string' };
  await makePackages(
    parseArgs({ options: { jdk: text, jmods: text, target: text, 'base-url': text } }).values,
  );
} catch (error) {
  console.error(`Could not package: ${error.message}`);
  process.exitCode = 1;
}

async function makePackages(options) {
  if (!fs.existsSync(path.join(LIB, 'ambit.jar'))) {
    throw new Error('the server is not built. Run `mvn -q -DskipTests package` in the root of the checkout.');
  }
  const jdk = findJdk(options.jdk);
  const { jmods, 'base-url': baseUrl } = options;
  const native = targetOf(jdk, jmods);
  const target = options.target ?? native;
  if (target.replace('alpine', 'linux') !== native.replace('alpine', 'linux')) {
    throw new Error(
      `the runtime would be for ${native}. Give the modules of a JDK for ${target} with --jmods.`,
    );
  }

  await import('./bundle.mjs');
  stage(baseUrl);
  await zip(undefined, baseUrl);

  const jar = path.join(STAGE, 'server/lib/ambit.jar');
  const runtime = path.join(STAGE, 'runtime');
  console.log(`Linked ${linkRuntime({ jdk, jmods, jar, output: runtime })} with ${jdk}`);
  if (!jmods) {
    console.log(`The runtime runs ${run(runtime, 'java', ['-jar', jar, '--version']).trim()}`);
  }
  await zip(target, baseUrl);
  fs.rmSync(STAGE, { recursive: true });
}

function stage(baseUrl) {
  fs.rmSync(STAGE, { recursive: true, force: true });
  for (const [name, source] of Object.entries(CONTENTS)) {
    fs.cpSync(source, path.join(STAGE, name), { recursive: true, filter: isShipped });
  }
  if (!baseUrl) {
    // VS Code shows an extension's images only from an https address. Any other is drawn as broken.
    const page = fs.readFileSync('README.md', 'utf8').replace(/^!\[.*\]\(.*\)\n\n/gm, '');
    fs.writeFileSync(path.join(STAGE, 'README.md'), page);
  }
  const shipped = {
    ...manifest,
    scripts: undefined,
    prettier: undefined,
    devEngines: undefined,
    devDependencies: undefined,
  };
  fs.writeFileSync(path.join(STAGE, 'package.json'), JSON.stringify(shipped, null, 2));
  fs.writeFileSync(path.join(STAGE, '.vscodeignore'), '.vscodeignore\n');
}

function isShipped(file) {
  return path.resolve(file) !== path.resolve('../docs/example');
}

function zip(target, baseUrl) {
  return createVSIX({
    cwd: STAGE,
    packagePath: path.resolve(`build/ambit-${manifest.version}-${target ?? 'universal'}.vsix`),
    target,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: baseUrl !== undefined,
    baseContentUrl: baseUrl,
    baseImagesUrl: baseUrl,
  });
}
