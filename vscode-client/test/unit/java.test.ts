import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { test, type TestContext } from 'node:test';
import { featureOf, findJava, type Places } from '../../src/java';
import { scratch } from './scratch';

const PROGRAM = process.platform === 'win32' ? 'java.exe' : 'java';
const POSIX = { skip: process.platform === 'win32' };
const NOWHERE: Places = { setting: '', bundled: path.resolve('no-runtime'), env: {} };

function home(t: TestContext, version: string): string {
  const folder = scratch(t);
  fs.mkdirSync(path.join(folder, 'bin'));
  fs.writeFileSync(path.join(folder, 'bin', PROGRAM), '');
  fs.writeFileSync(path.join(folder, 'release'), `IMPLEMENTOR="x"\nJAVA_VERSION="${version}"\n`);
  return folder;
}

async function versionFound(places: Partial<Places>): Promise<string> {
  return (await findJava({ ...NOWHERE, ...places })).version;
}

test('the setting comes first, then the bundled runtime, JAVA_HOME and the PATH', async (t) => {
  const PATH = path.join(home(t, '26'), 'bin');
  const env = { JAVA_HOME: home(t, '27'), PATH };
  const bundled = home(t, '28');
  assert.equal(await versionFound({ setting: home(t, '29'), bundled, env }), '29');
  assert.equal(await versionFound({ bundled, env }), '28');
  assert.equal(await versionFound({ env }), '27');
  assert.equal(await versionFound({ env: { PATH } }), '26');
});

test('the setting may name the program', async (t) => {
  assert.equal(await versionFound({ setting: path.join(home(t, '25.0.2'), 'bin', PROGRAM) }), '25.0.2');
});

test('an old Java is passed over for a newer one', async (t) => {
  const PATH = [home(t, '24.0.2'), home(t, '29')].map((each) => path.join(each, 'bin')).join(path.delimiter);
  assert.equal(await versionFound({ env: { JAVA_HOME: home(t, '1.8.0_392'), PATH } }), '29');
});

test('a wrong setting is an error, though another Java is there', async (t) => {
  const bundled = home(t, '25');
  await assert.rejects(
    versionFound({ setting: home(t, '11'), bundled }),
    /ambit\.java\.path: .* is Java 11\./,
  );
  await assert.rejects(versionFound({ setting: scratch(t), bundled }), /holds no bin/);
  await assert.rejects(versionFound({ setting: path.resolve('gone'), bundled }), /gone does not exist/);
  await assert.rejects(versionFound({ setting: 'tools/java', bundled }), /tools\/java is not a full path/);
});

test('the error says what each place held', async (t) => {
  await assert.rejects(versionFound({}), /JAVA_HOME is not set\. There is no java on the PATH\. Install/);
  await assert.rejects(versionFound({ env: { JAVA_HOME: home(t, '1.8.0') } }), /JAVA_HOME: .* is Java 8\./);
});

test('relative folders on the PATH are not searched', async (t) => {
  const PATH = path.relative('.', path.join(home(t, '29'), 'bin'));
  await assert.rejects(versionFound({ env: { PATH } }), /There is no java on the PATH/);
});

test('a shim is asked for its version', POSIX, async (t) => {
  const shim = path.join(scratch(t), 'java');
  fs.writeFileSync(shim, `#!/bin/sh\necho 'openjdk version "25.0.4" 2024-07-16' >&2\n`, { mode: 0o755 });
  assert.equal(await versionFound({ setting: shim }), '25.0.4');
  fs.writeFileSync(shim, '#!/bin/sh\nexit 1\n');
  await assert.rejects(versionFound({ setting: shim }), /does not run as Java/);
});

test('the bundled runtime gets back its permission to run', POSIX, async (t) => {
  const { program } = await findJava({ ...NOWHERE, bundled: home(t, '25') });
  assert.equal(fs.statSync(program).mode & 0o111, 0o111);
});

test('versions are read in both styles', () => {
  assert.deepEqual(['1.8.0_392', '17', '21.0.2', '26-ea'].map(featureOf), [8, 17, 21, 26]);
});
