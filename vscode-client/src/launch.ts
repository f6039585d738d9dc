import { createHash } from 'node:crypto';
import * as fs from 'node:fs/promises';
import * as path from 'node:path';
import type { Java } from './java';

/** These are meant for other programs, and one that picks a collector would stop the server. */
const FOREIGN_OPTIONS = ['JAVA_TOOL_OPTIONS', 'JDK_JAVA_OPTIONS', '_JAVA_OPTIONS'];

export interface Installation {
  readonly java: Java;
  /** The folder that holds ambit.jar and jvm.options. */
  readonly lib: string;
  /** A folder of the extension's own. */
  readonly storage: string;
  readonly version: string;
  /** The value of `ambit.java.options`, which may be of any type. */
  readonly options: unknown;
  readonly env: NodeJS.ProcessEnv;
}

export interface Launch {
  readonly command: string;
  readonly args: string[];
  readonly options: { readonly cwd: string; readonly env: NodeJS.ProcessEnv };
}

/** The command that starts the server, tuned as `bin/ambit` tunes it. */
export async function prepareLaunch(installation: Installation): Promise<Launch> {
  const { java, lib, storage, version, options, env } = installation;
  if (!isStrings(options)) {
    throw new Error('The setting ambit.java.options must be a list of strings, such as ["-Xmx4g"].');
  }
  await fs.mkdir(storage, { recursive: true });
  const stored = await fs.readdir(storage);
  await removeOldArchives(storage, stored, version);

  // The server writes this class-data archive itself, for the next start.
  const key = createHash('sha256').update([java.program, java.version, lib].join('\n')).digest('hex');
  const name = `${version}_${key.slice(0, 12)}.jsa`;
  const archive = path.join(storage, name);
  const jar = path.join(lib, 'ambit.jar');
  return {
    command: java.program,
    args: [
      `@${path.join(lib, 'jvm.options')}`,
      `-Dambit.archive=${archive}`,
      ...(stored.includes(name) ? await sharing(archive, jar) : []),
      ...options,
      ...['-cp', jar, 'dev.ambit.Main', 'lsp'],
    ],
    // Never the opened folder, from which Java might load a library or its options.
    options: { cwd: storage, env: environment(env) },
  };
}

/** The archive is made with the jar's date. Only if it has been written to since is it read whole, to find damage. */
async function sharing(archive: string, jar: string): Promise<string[]> {
  const untouched = await Promise.all([fs.stat(archive), fs.stat(jar)]).then(
    ([own, other]) => own.mtimeMs <= other.mtimeMs,
    () => false,
  );
  return [`-XX:SharedArchiveFile=${archive}`, ...(untouched ? ['-XX:-VerifySharedSpaces'] : [])];
}

async function removeOldArchives(storage: string, stored: string[], version: string): Promise<void> {
  for (const name of stored.filter((name) => name.includes('.jsa') && !name.startsWith(`${version}_`))) {
    // Another window may still have it open.
    await fs.rm(path.join(storage, name), { force: true }).catch(() => undefined);
  }
}

function environment(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const kept = Object.fromEntries(Object.entries(env).filter(([name]) => !FOREIGN_OPTIONS.includes(name)));
  // On Linux, Java decodes file names by the locale, and the one that is named may not be installed.
  return process.platform === 'linux' ? { ...kept, LC_ALL: 'C.UTF-8' } : kept;
}

function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((each) => typeof each === 'string');
}
