import * as vscode from 'vscode';
import { MARKUP } from './editors';
import type { Status } from './protocol';
import { describe, literal } from './words';

const SHOW_LOG = { title: 'Show Log', command: 'ambit.showLog' };
const RESTART = { title: 'Restart', command: 'ambit.restart' };

const FILES = [{ language: 'csharp' }, MARKUP];

/** Ambit's lines behind the braces in the status bar: what is checked, and what is not. */
export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.languages.createLanguageStatusItem('ambit.status', FILES);
  private readonly silence = vscode.languages.createLanguageStatusItem('ambit.unchecked', []);

  constructor() {
    this.item.name = 'Ambit';
    this.silence.name = 'Ambit: not checked';
  }

  starting(): void {
    this.set('loading', '');
  }

  show(status: Status): void {
    this.set(status.state, status.problem ?? describe(status));
    this.silence.text = literal(status.gaps);
    this.silence.detail = literal(status.advice.replaceAll('`', '"'));
    this.silence.selector = status.state === 'ready' && status.gaps ? FILES : [];
  }

  failed(problem: string): void {
    this.set('stopped', problem);
  }

  dispose(): void {
    this.item.dispose();
    this.silence.dispose();
  }

  private set(state: Status['state'] | 'stopped', detail: string): void {
    const { Error, Information } = vscode.LanguageStatusSeverity;
    this.silence.selector = [];
    this.item.text = `Ambit: ${state}`;
    this.item.detail = literal(detail);
    this.item.busy = state === 'loading';
    this.item.severity = state === 'stopped' || state === 'failed' ? Error : Information;
    this.item.command = state === 'stopped' ? RESTART : SHOW_LOG;
  }
}
