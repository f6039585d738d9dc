import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import * as path from 'node:path';

const EXE = process.platform === 'win32' ? '.exe' : '';

/** Legacy code pages are looked up by name, so jdeps cannot see that they are needed. */
const UNSEEN_MODULES = ['jdk.charsets'];

const SYSTEMS = { linux: 'linux', windows: 'win32', macos: 'darwin', osx: 'darwin' };
const PROCESSORS = { amd64: 'x64', x86_64: 'x64', x64: 'x64', aarch64: 'arm64', arm: 'armhf' };

/** The home of the JDK that was named, else of JAVA_HOME, else of the one on the PATH. */
export function findJdk(named) {
  const jlink = onPath('jlink');
  const home = named || process.env.JAVA_HOME || (jlink && path.join(fs.realpathSync(jlink), '../..'));
  if (!home || !fs.existsSync(tool(home, 'jlink'))) {
    const fault = home ? `${home} has no bin/jlink` : 'there is no jlink on the PATH';
    throw new Error(`${fault}. Name a JDK of version 25 or later with --jdk or JAVA_HOME.`);
  }
  return path.resolve(home);
}

/** VS Code's name for the platform of these JDK modules; with none, for this machine. */
export function targetOf(jdk, jmods) {
  if (!jmods) {
    const musl = process.platform === 'linux' && !process.report.getReport().header.glibcVersionRuntime;
    return `${musl ? 'alpine' : process.platform}-${process.arch === 'arm' ? 'armhf' : process.arch}`;
  }
  const base = path.join(jmods, 'java.base.jmod');
  if (!fs.existsSync(base)) {
    throw new Error(`${jmods} holds no java.base.jmod.`);
  }
  const [, system, processor] = /^platform (\w+)-(\w+)/m.exec(run(jdk, 'jmod', ['describe', base])) ?? [];
  if (!SYSTEMS[system] || !PROCESSORS[processor]) {
    throw new Error(`VS Code does not run on ${system}-${processor}, the platform of ${jmods}.`);
  }
  return `${SYSTEMS[system]}-${PROCESSORS[processor]}`;
}

/** Links a runtime that has just the modules which the jar needs. */
export function linkRuntime({ jdk, jmods, jar, output }) {
  const needed = run(jdk, 'jdeps', [
    '--print-module-deps',
    '--ignore-missing-deps',
    '--multi-release',
    '25',
    jar,
  ]);
  const modules = [needed.trim(), ...UNSEEN_MODULES].join(',');
  // On Linux, --strip-debug runs objcopy, which knows only this machine's processor.
  const strip = !jmods && onPath('objcopy') ? '--strip-debug' : '--strip-java-debug-attributes';
  run(jdk, 'jlink', [
    ...(jmods ? ['--module-path', jmods] : []),
    ...['--add-modules', modules, strip, '--no-header-files', '--no-man-pages', '--output', output],
  ]);
  replaceLinks(output);
  return modules;
}

export function run(home, name, args) {
  try {
    return execFileSync(tool(home, name), args, { encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${name} failed: ${error.stdout || error.stderr || error.message}`, { cause: error });
  }
}

/** The licences of modules are links to one another, which a .vsix cannot hold. */
function replaceLinks(folder) {
  for (const name of fs.readdirSync(folder, { recursive: true })) {
    const file = path.join(folder, name);
    if (fs.lstatSync(file).isSymbolicLink()) {
      const content = fs.readFileSync(file);
      fs.rmSync(file);
      fs.writeFileSync(file, content);
    }
  }
}

function tool(home, name) {
  return path.join(home, 'bin', name + EXE);
}

function onPath(name) {
  const candidates = (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, name + EXE));
  return candidates.find((file) => fs.existsSync(file));
}
