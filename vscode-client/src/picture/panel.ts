import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import type { Location } from 'vscode-languageclient';
import type { Reach } from '../protocol';
import type { Server } from '../server';
import { render } from './render';

/** The one panel that answers "Who can reach this?". */
export class ReachPanel implements vscode.Disposable {
  private readonly media: vscode.Uri;
  private panel: vscode.WebviewPanel | undefined;
  private places: readonly Location[] = [];
  private sourceColumn: vscode.ViewColumn | undefined;

  constructor(
    extension: vscode.Uri,
    private readonly server: Server,
  ) {
    this.media = vscode.Uri.joinPath(extension, 'media');
  }

  async showForCursor(): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    if (
      editor?.document.languageId !== 'csharp' ||
      !['file', 'untitled'].includes(editor.document.uri.scheme)
    ) {
      void vscode.window.showInformationMessage('Open a C# file, and put the cursor on a member or a type.');
      return;
    }
    const reach = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Window, title: 'Ambit: who can reach this?' },
      () => this.server.reach(editor.document, editor.selection.active),
    );
    if (!reach) {
      void vscode.window.showInformationMessage(
        'Ambit finds nothing to draw here. Put the cursor on the name of a member or a type.',
      );
      return;
    }
    this.sourceColumn = editor.viewColumn;
    this.show(reach);
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private show(reach: Reach): void {
    const panel = (this.panel ??= this.create());
    const address = (file: string) =>
      panel.webview.asWebviewUri(vscode.Uri.joinPath(this.media, file)).toString();
    const page = render(reach, {
      style: address('picture.css'),
      script: address('picture.js'),
      styleSource: panel.webview.cspSource,
      nonce: randomBytes(16).toString('hex'),
    });
    this.places = page.places;
    panel.title = `Reach: ${reach.name}`;
    panel.webview.html = page.markup;
    panel.reveal(undefined, true);
  }

  private create(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      'ambit.reach',
      'Reach',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, enableFindWidget: true, localResourceRoots: [this.media] },
    );
    panel.iconPath = vscode.Uri.joinPath(this.media, 'icon.png');
    panel.webview.onDidReceiveMessage((index: unknown) => this.open(index));
    panel.onDidDispose(() => {
      this.panel = undefined;
    });
    return panel;
  }

  private async open(index: unknown): Promise<void> {
    const place = typeof index === 'number' ? this.places[index] : undefined;
    if (!place) {
      return;
    }
    const { start, end } = place.range;
    const selection = new vscode.Range(start.line, start.character, end.line, end.character);
    // Unlike showTextDocument, this command tells the user when the file has gone.
    await vscode.commands.executeCommand('vscode.open', vscode.Uri.parse(place.uri), {
      selection,
      viewColumn: this.sourceColumn,
    });
  }
}
