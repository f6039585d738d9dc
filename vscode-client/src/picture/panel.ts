import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import type { Location } from 'vscode-languageclient';
import { open } from '../editors';
import type { Reach } from '../protocol';
import type { Server } from '../server';
import { frame, render } from './render';

/** The picture is drawn again once edits have paused for this long. */
const QUIET_MILLISECONDS = 400;

/** What the picture is about. The position moves with the edits to its document. */
interface Subject {
  readonly uri: vscode.Uri;
  offset: number;
  reach: Reach;
  action: string | undefined;
  supposed?: string | undefined;
}

/** The one panel that answers "Who can reach this?". */
export class ReachPanel implements vscode.Disposable {
  private readonly media: vscode.Uri;
  private panel: vscode.WebviewPanel | undefined;
  private subject: Subject | undefined;
  private places: readonly (readonly Location[])[] = [];
  private sourceColumn: vscode.ViewColumn | undefined;
  private timer: NodeJS.Timeout | undefined;
  private asked = 0;

  constructor(
    extension: vscode.Uri,
    private readonly server: Server,
  ) {
    this.media = vscode.Uri.joinPath(extension, 'media');
  }

  async showFor({ document, selection, viewColumn }: vscode.TextEditor): Promise<void> {
    const reach = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Window, title: 'Ambit: who can reach this?' },
      () => this.ask(document.uri, selection.active, {}),
    );
    if (!reach) {
      void vscode.window.showInformationMessage(
        'Ambit finds nothing to draw here. Put the cursor on the name of a member or a type.',
      );
      return;
    }
    this.asked++;
    this.sourceColumn = viewColumn;
    const offset = document.offsetAt(selection.active);
    this.subject = { uri: document.uri, offset, reach, action: reach.pictures[0]?.action };
    (this.panel ??= this.create()).reveal();
    this.draw({ fresh: true });
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private ask(uri: vscode.Uri, { line, character }: vscode.Position, more: object): Promise<Reach | null> {
    const place = { textDocument: { uri: uri.toString() }, position: { line, character } };
    return this.server.request<Reach | null>('ambit/reach', { ...place, ...more });
  }

  private draw(how: { fresh: boolean }): void {
    if (this.panel && this.subject) {
      const { heading, body, places } = render(this.subject.reach, this.subject.action);
      this.places = places;
      this.panel.title = `Reach: ${this.subject.reach.name}`;
      void this.panel.webview.postMessage({ heading, body, ...how });
    }
  }

  /** Asks again where the name was, and if another is there now, at its declaration. */
  private async renew(): Promise<void> {
    const subject = this.subject;
    if (!subject || !this.panel?.visible) {
      return;
    }
    const turn = ++this.asked;
    const { uri, offset, reach, action, supposed } = subject;
    const more = supposed ? { suppose: { action, accessibility: supposed } } : {};
    let stale = `${reach.name} is no longer found there, so this picture is out of date.`;
    let found: Reach | null = null;
    try {
      found = await this.ask(uri, (await vscode.workspace.openTextDocument(uri)).positionAt(offset), more);
      if (found?.name !== reach.name && reach.location) {
        const { line, character } = reach.location.range.start;
        const declared = vscode.Uri.parse(reach.location.uri);
        const there = await this.ask(declared, new vscode.Position(line, character), more);
        found = there?.name === reach.name ? there : null;
      }
    } catch (error) {
      stale = `This picture is out of date. ${error instanceof Error ? error.message : String(error)}`;
    }
    if (turn === this.asked && found) {
      subject.reach = found;
      this.draw({ fresh: false });
    } else if (turn === this.asked) {
      this.tell(stale);
    }
  }

  private tell(stale: string): void {
    void this.panel?.webview.postMessage({ stale });
  }

  private renewSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.renew(), QUIET_MILLISECONDS);
  }

  private follow({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const subject = this.subject;
    if (subject?.uri.toString() === document.uri.toString()) {
      // They come last first, so each one's offset is of the text before all.
      for (const { rangeOffset, rangeLength, text } of contentChanges) {
        subject.offset += rangeOffset + rangeLength <= subject.offset ? text.length - rangeLength : 0;
      }
    }
    if (contentChanges.length > 0 && ['file', 'untitled'].includes(document.uri.scheme)) {
      this.renewSoon();
    }
  }

  private create(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel('ambit.reach', 'Reach', vscode.ViewColumn.Beside, {
      enableScripts: true,
      enableForms: false,
      retainContextWhenHidden: true,
      localResourceRoots: [this.media],
    });
    const address = (file: string) =>
      panel.webview.asWebviewUri(vscode.Uri.joinPath(this.media, file)).toString();
    panel.iconPath = vscode.Uri.joinPath(this.media, 'icon.png');
    panel.webview.html = frame({
      style: address('picture.css'),
      script: address('picture.js'),
      styleSource: panel.webview.cspSource,
      nonce: randomBytes(16).toString('hex'),
    });
    const disk = vscode.workspace.createFileSystemWatcher('**/*.{cs,razor,cshtml,csproj,props,targets}');
    const soon = () => {
      this.renewSoon();
    };
    let visible = true;
    const listeners = vscode.Disposable.from(
      disk,
      ...[disk.onDidChange, disk.onDidCreate, disk.onDidDelete].map((event) => event(soon)),
      vscode.workspace.onDidChangeTextDocument((change) => {
        this.follow(change);
      }),
      panel.onDidChangeViewState(() => {
        if (panel.visible && !visible) {
          soon();
        }
        visible = panel.visible;
      }),
      panel.webview.onDidReceiveMessage((message: Record<string, unknown>) => this.receive(message)),
    );
    panel.onDidDispose(() => {
      listeners.dispose();
      clearTimeout(this.timer);
      this.panel = this.subject = undefined;
    });
    return panel;
  }

  private async receive({ ready, place, action, suppose }: Record<string, unknown>): Promise<void> {
    const subject = this.subject;
    if (ready) {
      this.draw({ fresh: true });
    } else if (typeof place === 'number') {
      await open(this.places[place] ?? [], this.sourceColumn);
    } else if (subject && typeof action === 'string') {
      subject.action = action;
      subject.supposed = undefined;
      await this.renew();
    } else if (subject && typeof suppose === 'string') {
      subject.supposed = suppose;
      await this.renew();
    }
  }
}
