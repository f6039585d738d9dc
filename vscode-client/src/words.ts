import type { Status } from './protocol';

/** "1 file", "1,200 files". */
export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;
}

/** Notifications and status items read `[links](target)` and `$(icons)`, and a path may look like one. */
export function literal(text: string): string {
  return text.replace(/([\]$])\(/g, '$1 (');
}

/** Breaks a text into lines between words, or within one that is too long for a line. */
export function wrap(text: string, columns: number): string[] {
  return text.match(new RegExp(`\\S.{0,${columns - 1}}(?=\\s|$)|\\S{${columns}}`, 'gu')) ?? [];
}

/** What the code was checked against, and how much of it Ambit had to stay silent about. */
export function describe({ state, framework, files, accesses, unresolved }: Status): string {
  const parts = files > 0 ? [withoutFolders(framework)] : [];
  if (state === 'ready') {
    parts.push(files > 0 ? resolution(accesses, unresolved) : 'no C# files found');
  }
  return parts.filter(Boolean).join(' · ');
}

/** The server says "net8.0 (folder), net48 (folder)", and a status item has no room for that. */
function withoutFolders(framework: string): string {
  return [...new Set(framework.replace(/ \(.*?\)(?=, |$)/g, '').split(', '))].join(', ');
}

function resolution(accesses: number, unresolved: number): string {
  if (unresolved === 0) {
    return 'all resolved';
  }
  const percent = (100 * unresolved) / Math.max(accesses, unresolved);
  return `${percent < 0.1 ? 'under 0.1' : percent.toFixed(1)}% unresolved`;
}
