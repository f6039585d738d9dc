import * as vscode from 'vscode';
import { withoutDuplicates } from './duplicates';

/** Shows the server's diagnostics, less those that another extension shows, as either side changes. */
export class Problems implements vscode.Disposable {
  private readonly shown = vscode.languages.createDiagnosticCollection('ambit');
  private readonly reported = new Map<string, { uri: vscode.Uri; all: readonly vscode.Diagnostic[] }>();
  private readonly listeners = vscode.Disposable.from(
    vscode.languages.onDidChangeDiagnostics(({ uris }) => {
      for (const uri of uris) {
        this.refresh(uri);
      }
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('ambit.hideDuplicates')) {
        for (const { uri } of this.reported.values()) {
          this.refresh(uri);
        }
      }
    }),
  );

  set(uri: vscode.Uri, all: readonly vscode.Diagnostic[]): void {
    if (all.length === 0) {
      this.reported.delete(uri.toString());
      this.shown.delete(uri);
      return;
    }
    this.reported.set(uri.toString(), { uri, all });
    this.refresh(uri);
  }

  clear(): void {
    this.reported.clear();
    this.shown.clear();
  }

  dispose(): void {
    this.listeners.dispose();
    this.shown.dispose();
  }

  private refresh(uri: vscode.Uri): void {
    const all = this.reported.get(uri.toString())?.all;
    if (!all) {
      return;
    }
    const before = this.shown.get(uri) ?? [];
    const ours = new Set(before);
    const others = vscode.workspace.getConfiguration('ambit').get('hideDuplicates')
      ? vscode.languages.getDiagnostics(uri).filter((each) => !ours.has(each))
      : [];
    const after = withoutDuplicates(all, others);
    // Setting them fires the event that leads here.
    if (after.length !== before.length || after.some((each) => !ours.has(each))) {
      this.shown.set(uri, after);
    }
  }
}
