// What the extension adds to the server's hovers, fixes and diagnostics.
import * as vscode from 'vscode';
import type * as lsp from 'vscode-languageclient/node';
import { previewOf } from './editors';
import type { Problems } from './problems';

/** The only command that a hover may run. */
const APPLY_FIX = 'ambit.applyFix';

export function middleware(problems: Problems): lsp.Middleware {
  return {
    handleDiagnostics: (uri, diagnostics) => {
      problems.set(uri, diagnostics.map(tidy));
    },
    provideHover: async (document, position, token, next) => {
      const hover = await next(document, position, token);
      for (const content of hover?.contents ?? []) {
        if (content instanceof vscode.MarkdownString) {
          content.isTrusted = { enabledCommands: [APPLY_FIX] };
        }
      }
      return hover;
    },
    provideCodeActions: async (document, range, context, token, next) => {
      const actions = await next(document, range, context, token);
      for (const action of actions ?? []) {
        // Saving a file must not open another.
        if ('edit' in action && action.kind && !vscode.CodeActionKind.Source.contains(action.kind)) {
          const preview = action.edit && previewOf(action.edit, document.uri);
          if (preview) {
            action.command ??= preview;
          }
        }
      }
      return actions;
    },
  };
}

function tidy(diagnostic: vscode.Diagnostic): vscode.Diagnostic {
  // Each related place would be one more row in the Problems view, and the hover links to them. A hint has no row.
  if (diagnostic.severity !== vscode.DiagnosticSeverity.Hint) {
    diagnostic.relatedInformation = [];
  }
  // The page itself would open as Markdown source.
  if (typeof diagnostic.code === 'object') {
    const query = JSON.stringify([diagnostic.code.target.path.split('/').at(-1)]);
    diagnostic.code.target = vscode.Uri.from({ scheme: 'command', path: 'ambit.showRule', query });
  }
  return diagnostic;
}
