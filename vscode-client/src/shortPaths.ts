// On Windows, Java reads its own path and its arguments in the ANSI code page, which may lack a user's name.
import { execFile } from 'node:child_process';
import * as path from 'node:path';
import { promisify } from 'node:util';

export function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** The path with its odd part in the short form that Windows keeps for old programs, if it keeps one. */
export async function spellForJava(
  file: string,
  shorten = process.platform === 'win32' ? askWindows : undefined,
): Promise<string> {
  const names = file.split('\\');
  const odd = names.findLastIndex((name) => !isAscii(name)) + 1;
  const short = odd > 0 && (await shorten?.(names.slice(0, odd).join('\\')).catch(() => undefined));
  return short && isAscii(short) ? [short, ...names.slice(odd)].join('\\') : file;
}

/** The path goes in a variable, where the shell reads none of it as a command. */
async function askWindows(folder: string): Promise<string> {
  const shell = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'cmd.exe');
  const { stdout } = await promisify(execFile)(
    shell,
    ['/d', '/u', '/s', '/c', '"for %I in ("%AMBIT_LONG%") do @echo "%~sI""'],
    {
      env: { ...process.env, AMBIT_LONG: folder },
      encoding: 'utf16le',
      windowsVerbatimArguments: true,
      windowsHide: true,
      timeout: 20_000,
    },
  );
  return stdout.trim().replaceAll('"', '');
}
