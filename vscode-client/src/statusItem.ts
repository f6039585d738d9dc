import * as vscode from 'vscode';
import type { Status } from './protocol';
import { describe, literal } from './words';

const SHOW_LOG = { title: 'Show Log', command: 'ambit.showLog' };
const RESTART = { title: 'Restart', command: 'ambit.restart' };

/** Ambit's line behind the braces in the status bar. */
export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.languages.createLanguageStatusItem('ambit.status', { language: 'csharp' });

  constructor() {
    this.item.name = 'Ambit';
  }

  starting(): void {
    this.set('loading', '');
  }

  show(status: Status): void {
    this.set(status.state, status.problem ?? describe(status));
  }

  failed(problem: string): void {
    this.set('stopped', problem);
  }

  dispose(): void {
    this.item.dispose();
  }

  private set(state: Status['state'] | 'stopped', detail: string): void {
    const { Error, Information } = vscode.LanguageStatusSeverity;
    this.item.text = `Ambit: ${state}`;
    this.item.detail = literal(detail);
    this.item.busy = state === 'loading';
    this.item.severity = state === 'stopped' || state === 'failed' ? Error : Information;
    this.item.command = state === 'stopped' ? RESTART : SHOW_LOG;
  }
}
