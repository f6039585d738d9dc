import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { test, type TestContext } from 'node:test';
import { prepareLaunch, type Installation } from '../../src/launch';
import { scratch } from './scratch';

function installation(t: TestContext): Installation {
  const java = { program: '/jdk/bin/java', version: '21' };
  return { java, lib: 'lib', storage: path.join(scratch(t), 'new'), version: '1.2.0', options: [], env: {} };
}

async function archiveOf(each: Installation): Promise<string> {
  const flag = (await prepareLaunch(each)).args.find((arg) => arg.startsWith('-Dambit.archive='));
  assert.ok(flag);
  return flag.slice(flag.indexOf('=') + 1);
}

test("the archive is used once it exists, and the user's options come last", async (t) => {
  const each = { ...installation(t), options: ['-Xmx4g'] };
  const archive = await archiveOf(each);
  const start = [`@${path.join('lib', 'jvm.options')}`, `-Dambit.archive=${archive}`];
  const end = ['-Xmx4g', '-cp', path.join('lib', 'ambit.jar'), 'dev.ambit.Main', 'lsp'];
  assert.deepEqual((await prepareLaunch(each)).args, [...start, ...end]);
  fs.writeFileSync(archive, '');
  assert.deepEqual((await prepareLaunch(each)).args, [...start, `-XX:SharedArchiveFile=${archive}`, ...end]);
});

test('only an archive that has been written to is checked whole', async (t) => {
  const plain = installation(t);
  const each = { ...plain, lib: plain.storage };
  const [archive, jar] = [await archiveOf(each), path.join(each.lib, 'ambit.jar')];
  for (const file of [archive, jar]) {
    fs.writeFileSync(file, '');
    fs.utimesSync(file, 1000, 1000);
  }
  assert.ok((await prepareLaunch(each)).args.includes('-XX:-VerifySharedSpaces'));
  fs.writeFileSync(archive, 'damage');
  assert.ok(!(await prepareLaunch(each)).args.includes('-XX:-VerifySharedSpaces'));
});

test('each Java has its own archive', async (t) => {
  const each = installation(t);
  assert.notEqual(await archiveOf(each), await archiveOf({ ...each, java: { ...each.java, version: '22' } }));
});

test('an update removes the archives of other versions, and nothing else', async (t) => {
  const each = installation(t);
  fs.writeFileSync(await archiveOf(each), '');
  fs.writeFileSync(path.join(each.storage, 'notes.txt'), '');
  await prepareLaunch({ ...each, version: '1.3.0' });
  assert.deepEqual(fs.readdirSync(each.storage), ['notes.txt']);
});

test('options that are meant for other Java programs are dropped', async (t) => {
  const env = { JAVA_TOOL_OPTIONS: '-XX:+UseG1GC', DOTNET_ROOT: '/dotnet' };
  const { options } = await prepareLaunch({ ...installation(t), env });
  assert.equal(options.env.JAVA_TOOL_OPTIONS, undefined);
  assert.equal(options.env.DOTNET_ROOT, '/dotnet');
});

test('options that are no list of strings are refused', async (t) => {
  await assert.rejects(prepareLaunch({ ...installation(t), options: '-Xmx4g' }), /must be a list of strings/);
});
