import * as vscode from 'vscode';
import { MARKUP } from './editors';
import type { Status } from './protocol';
import { count, describe, literal, wrap } from './words';

const SHOW_LOG = { title: 'Show Log', command: 'ambit.showLog' };
const RESTART = { title: 'Restart', command: 'ambit.restart' };
const FILES = [{ language: 'csharp' }, MARKUP];

/** VS Code cuts a row off at 500 pixels, and does not wrap it. */
const COLUMNS = 62;

/** Ambit's rows behind the braces in the status bar: what is checked, what is not, and what would help. */
export class StatusItem implements vscode.Disposable {
  private readonly rows: vscode.LanguageStatusItem[] = [];

  starting(): void {
    this.set('loading', '', []);
  }

  show(status: Status): void {
    const { state, problem, files, projects, gaps, advice } = status;
    const size = files > 0 ? `${count(files, 'file')}, ${count(projects, 'project')}` : '';
    this.set(
      state,
      size,
      problem ? [problem] : [describe(status), ...(state === 'ready' ? [gaps, advice] : [])],
    );
  }

  failed(problem: string): void {
    this.set('stopped', '', [problem]);
  }

  dispose(): void {
    this.keep(0);
  }

  private set(state: Status['state'] | 'stopped', detail: string, sentences: readonly string[]): void {
    const lines = sentences.flatMap((each) => wrap(each.replaceAll('`', '"'), COLUMNS));
    const { Error, Information } = vscode.LanguageStatusSeverity;
    const severity = state === 'stopped' || state === 'failed' ? Error : Information;
    const command = state === 'stopped' ? RESTART : SHOW_LOG;
    Object.assign(this.row(0), {
      text: `Ambit: ${state}`,
      detail,
      busy: state === 'loading',
      severity,
      command,
    });
    lines.forEach((line, i) => Object.assign(this.row(i + 1), { text: literal(line), severity }));
    this.keep(lines.length + 1);
  }

  /** VS Code sorts them by their ids. */
  private row(index: number): vscode.LanguageStatusItem {
    const id = `ambit.status${index === 0 ? '' : `.${String(index).padStart(2, '0')}`}`;
    return (this.rows[index] ??= Object.assign(vscode.languages.createLanguageStatusItem(id, FILES), {
      name: 'Ambit',
    }));
  }

  private keep(length: number): void {
    for (const row of this.rows.splice(length)) {
      row.dispose();
    }
  }
}
