import * as vscode from 'vscode';
import * as lsp from 'vscode-languageclient/node';
import { Crashes } from './crashes';
import { MARKUP } from './editors';
import { findJava } from './java';
import { prepareLaunch } from './launch';
import { middleware } from './middleware';
import type { Problems } from './problems';
import type { Status } from './protocol';
import { spellForJava } from './shortPaths';
import type { StatusItem } from './statusItem';
import { literal } from './words';

/** Project files are sent too, so that an unsaved edit to one, such as a fix, counts at once. */
const DOCUMENTS = [
  { scheme: 'file', language: 'csharp' },
  { scheme: 'untitled', language: 'csharp' },
  { scheme: 'file', pattern: '**/*.{csproj,props,targets}' },
  MARKUP,
];

const MAX_ATTEMPTS = 5;

/** The language server's process: starts it, and starts it again after a crash. */
export class Server {
  private client: lsp.LanguageClient | undefined;
  private readonly crashes = new Crashes();
  private pending: Promise<void> = Promise.resolve();

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
    private readonly status: StatusItem,
    private readonly problems: Problems,
  ) {}

  restart(): Promise<void> {
    return this.inTurn(async () => {
      await this.end();
      await this.start();
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.end());
  }

  async request<T>(method: string, params: object, token?: vscode.CancellationToken): Promise<T> {
    const client = await this.running();
    for (let attempt = 1; ; attempt++) {
      try {
        return await (token
          ? client.sendRequest<T>(method, params, token)
          : client.sendRequest<T>(method, params));
      } catch (error) {
        // A change to any file, such as an automatic save, ends the request.
        const outdated =
          error instanceof lsp.ResponseError && error.code === lsp.LSPErrorCodes.ContentModified;
        if (!outdated || attempt === MAX_ATTEMPTS) {
          throw error;
        }
      }
    }
  }

  /** Resolves to false, and changes nothing, if a document is no longer as the edit expects. */
  async apply(edit: lsp.WorkspaceEdit): Promise<boolean> {
    const client = await this.running();
    const converted = await client.protocol2CodeConverter.asWorkspaceEdit(edit);
    const open = new Map(vscode.workspace.textDocuments.map((each) => [each.uri.toString(), each]));
    const current = (edit.documentChanges ?? [])
      .filter((change) => lsp.TextDocumentEdit.is(change))
      .every(({ textDocument: { uri, version } }) => {
        const now = open.get(uri);
        return now === undefined || (version === null ? !now.isDirty : now.version === version);
      });
    return current && vscode.workspace.applyEdit(converted);
  }

  private async running(): Promise<lsp.LanguageClient> {
    await this.pending;
    if (!this.client || this.client.state === lsp.State.Stopped) {
      throw new Error('Ambit is not running. The command "Ambit: Show Log" says why.');
    }
    return this.client;
  }

  /** Two quick changes of a setting must not leave two servers. */
  private inTurn(step: () => Promise<void>): Promise<void> {
    this.pending = this.pending.then(step).catch((error: unknown) => {
      void this.report(error instanceof Error ? error.message : String(error));
    });
    return this.pending;
  }

  private async start(): Promise<void> {
    this.status.starting();
    const settings = vscode.workspace.getConfiguration('ambit.java');
    const java = await findJava({
      setting: settings.get('path'),
      bundled: this.context.asAbsolutePath('runtime'),
      env: process.env,
    });
    const launch = await prepareLaunch({
      java,
      lib: await spellForJava(this.context.asAbsolutePath('server/lib')),
      storage: await spellForJava(this.context.globalStorageUri.fsPath),
      version: (this.context.extension.packageJSON as { version: string }).version,
      options: settings.get('options'),
      env: process.env,
    });
    this.log.info(`Starting with Java ${java.version}: ${launch.command} ${launch.args.join(' ')}`);
    this.client = this.createClient(launch);
    await this.client.start().catch((cause: unknown) => {
      throw new Error('Ambit stopped as it started. The log says why.', { cause });
    });
  }

  private createClient(launch: lsp.Executable): lsp.LanguageClient {
    const client: lsp.LanguageClient = new Client('ambit', 'Ambit', launch, {
      documentSelector: DOCUMENTS,
      outputChannel: this.log,
      revealOutputChannelOn: lsp.RevealOutputChannelOn.Never,
      initializationOptions: () => ({
        status: true,
        fixLinks: true,
        ambit: vscode.workspace.getConfiguration('ambit'),
      }),
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: lsp.ErrorAction.Continue, handled: true }),
        closed: () => {
          if (client.isRunning()) {
            this.recover();
          }
          return { action: lsp.CloseAction.DoNotRestart, message: 'The server has ended.', handled: true };
        },
      },
      middleware: middleware(this.problems),
    });
    let framework = '';
    client.onNotification('ambit/status', (status: Status) => {
      this.status.show(status);
      if (status.framework !== framework) {
        framework = status.framework;
        this.log.info(`Framework: ${framework}`);
      }
    });
    return client;
  }

  /** The library's own restart would repeat the old command, which may lack the class-data archive. */
  private recover(): void {
    if (this.crashes.allowRestart(Date.now())) {
      void this.restart();
      return;
    }
    void this.inTurn(async () => {
      await this.end();
      throw new Error('Ambit keeps crashing, and has stopped. The log says why.');
    });
  }

  private async end(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // The library ends the process itself where a clean shutdown fails.
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(`The server did not stop cleanly: ${String(error)}`);
    });
    this.problems.clear();
  }

  private async report(problem: string): Promise<void> {
    this.log.error(problem);
    this.status.failed(problem);
    const choice = await vscode.window.showErrorMessage(literal(problem), 'Open Settings', 'Show Log');
    if (choice === 'Open Settings') {
      await vscode.commands.executeCommand('workbench.action.openSettings', 'ambit.java');
    } else if (choice === 'Show Log') {
      this.log.show();
    }
  }
}

class Client extends lsp.LanguageClient {
  /** The library would show three notifications for one failure. `Server` shows one. */
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }

  /** Pushed diagnostics cover closed files with no polling, and all pass through one place. */
  protected override fillInitializeParams(params: lsp.InitializeParams): void {
    super.fillInitializeParams(params);
    delete params.capabilities.textDocument?.diagnostic;
    delete params.capabilities.workspace?.diagnostics;
  }
}
