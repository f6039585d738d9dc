import { execFile } from 'node:child_process';
import * as fs from 'node:fs/promises';
import * as os from 'node:os';
import * as path from 'node:path';
import { promisify } from 'node:util';
import { isAscii, spellForJava } from './shortPaths';

const OLDEST = 25;
const PROGRAM = process.platform === 'win32' ? 'java.exe' : 'java';

export interface Java {
  readonly program: string;
  readonly version: string;
}

export interface Places {
  /** The value of `ambit.java.path`, which may be of any type. */
  readonly setting: unknown;
  /** Where a platform package has its runtime. */
  readonly bundled: string;
  readonly env: NodeJS.ProcessEnv;
}

/** Finds a Java that can run the server, or throws an error that says what was found instead. */
export async function findJava({ setting, bundled, env }: Places): Promise<Java> {
  if (typeof setting === 'string' && setting.trim() !== '') {
    const chosen = await examine(setting.trim().replace(/^~(?=[/\\]|$)/, () => os.homedir()));
    if (typeof chosen === 'string') {
      throw new Error(`Ambit needs Java ${OLDEST} or later. The setting ambit.java.path: ${chosen}.`);
    }
    return chosen;
  }
  if (await exists(bundled)) {
    await allowToRun(bundled);
  }
  const sources = [
    { name: 'The runtime inside the extension', places: await existing([bundled]) },
    { name: 'JAVA_HOME', places: env.JAVA_HOME ? [env.JAVA_HOME] : [], absent: 'JAVA_HOME is not set.' },
    { name: 'The PATH', places: await existing(onPath(env)), absent: 'There is no java on the PATH.' },
  ];
  const faults: string[] = [];
  for (const { name, places, absent } of sources) {
    for (const place of places) {
      const found = await examine(place);
      if (typeof found !== 'string') {
        return found;
      }
      faults.push(`${name}: ${found}.`);
    }
    if (places.length === 0 && absent) {
      faults.push(absent);
    }
  }
  throw new Error(
    `Ambit needs Java ${OLDEST} or later. ${faults.join(' ')} ` +
      'Install the Ambit package for your platform, which needs no Java, or set ambit.java.path.',
  );
}

/** 8 for "1.8.0_392", and 21 for "21.0.2" or "21-ea". */
export function featureOf(version: string): number {
  return parseInt(version.replace(/^1\./, ''), 10);
}

/** The Java at a home folder or program, or else what is wrong with it. */
async function examine(place: string): Promise<Java | string> {
  // A relative path could name a program in the folder that was opened.
  if (!path.isAbsolute(place)) {
    return `${place} is not a full path`;
  }
  const inHome = path.join(place, 'bin', PROGRAM);
  const stats = await fs.stat(place).catch(() => undefined);
  if (!stats) {
    return `${place} does not exist`;
  }
  if (stats.isDirectory() && !(await exists(inHome))) {
    return `${place} holds no ${path.join('bin', PROGRAM)}`;
  }
  const program = await spellForJava(stats.isDirectory() ? inHome : place);
  // A Java may fail to start from such a path, and only running it tells.
  const stated = isAscii(program) ? await statedVersion(program) : undefined;
  const version = stated ?? (await printedVersion(program));
  if (version === undefined) {
    return `${program} does not run as Java`;
  }
  return featureOf(version) >= OLDEST ? { program, version } : `${program} is Java ${featureOf(version)}`;
}

/** Reading the `release` file saves starting Java twice. */
async function statedVersion(program: string): Promise<string | undefined> {
  const real = await fs.realpath(program);
  if (path.basename(real) !== PROGRAM) {
    return undefined;
  }
  const release = await fs.readFile(path.join(real, '../../release'), 'utf8').catch(() => '');
  return /^JAVA_VERSION="(\d[^"]*)"/m.exec(release)?.[1];
}

async function printedVersion(program: string): Promise<string | undefined> {
  try {
    const { stderr } = await promisify(execFile)(program, ['-version'], {
      cwd: os.homedir(),
      timeout: 20_000,
    });
    return /version "(\d[^"]*)"/.exec(stderr)?.[1];
  } catch {
    return undefined;
  }
}

function onPath(env: NodeJS.ProcessEnv): string[] {
  const folders = (env.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  return [...new Set(folders)].map((folder) => path.join(folder, PROGRAM));
}

/** A package that was zipped on Windows has lost the permission to run its programs. */
async function allowToRun(runtime: string): Promise<void> {
  for (const file of [path.join(runtime, 'bin', PROGRAM), path.join(runtime, 'lib', 'jspawnhelper')]) {
    await fs
      .access(file, fs.constants.X_OK)
      .catch(() => fs.chmod(file, 0o755))
      .catch(() => undefined);
  }
}

async function existing(files: string[]): Promise<string[]> {
  const present = await Promise.all(files.map(exists));
  return files.filter((_, i) => present[i]);
}

function exists(file: string): Promise<boolean> {
  return fs.access(file).then(
    () => true,
    () => false,
  );
}
