// Ambit's own messages, as docs/protocol.md describes them.
import type { Location, WorkspaceEdit } from 'vscode-languageclient';

export interface Status {
  readonly state: 'loading' | 'ready' | 'failed';
  readonly problem?: string;
  readonly framework: string;
  readonly projects: number;
  readonly files: number;
  readonly accesses: number;
  readonly unresolved: number;
  readonly withheld: number;
  readonly uncheckedFiles: number;
  readonly gaps: string;
  readonly advice: string;
}

export interface Outcome {
  readonly summary: string;
  readonly edit?: WorkspaceEdit;
}

export interface Finding {
  readonly title: string;
  readonly location: Location;
}

export type Mark = 'can' | 'own' | 'cannot' | 'unknown';

export interface Reach {
  readonly name: string;
  readonly kind: string;
  readonly location?: Location;
  readonly pictures: readonly Picture[];
}

export interface Picture {
  readonly action: string;
  readonly accessibility: string;
  readonly summary: string;
  readonly assemblies: readonly ReachAssembly[];
  readonly allUses: boolean;
  readonly levels: readonly string[];
  readonly supposed?: Supposed;
}

export interface Supposed {
  readonly accessibility: string;
  readonly gain: number;
  readonly lose: number;
  readonly broken: number;
}

export interface ReachAssembly {
  readonly name: string;
  readonly relation: 'home' | 'friend' | 'other';
  readonly types: readonly ReachType[];
  readonly others: Readonly<Partial<Record<Mark, number>>>;
  readonly othersWhy: Readonly<Partial<Record<Mark, string>>>;
  readonly uses: readonly Location[];
}

export interface ReachType {
  readonly id: number;
  readonly name: string;
  readonly kind: string;
  readonly mark: Mark;
  readonly was?: Mark;
  readonly why: string;
  readonly uses: readonly Location[];
  readonly broken: number;
  readonly declares: boolean;
  readonly here: boolean;
  readonly base?: number;
  readonly container?: number;
  readonly location?: Location;
}
