// Ambit's own messages, as docs/protocol.md describes them.
import type { Location } from 'vscode-languageclient';

export interface Status {
  readonly state: 'loading' | 'ready';
  readonly framework: string;
  readonly projects: number;
  readonly files: number;
  readonly accesses: number;
  readonly unresolved: number;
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
  readonly omittedAssemblies: number;
  readonly complete: boolean;
}

export interface ReachAssembly {
  readonly name: string;
  readonly relation: 'home' | 'friend' | 'other';
  readonly types: readonly ReachType[];
  readonly others: Readonly<Partial<Record<Mark, number>>>;
}

export interface ReachType {
  readonly id: number;
  readonly name: string;
  readonly kind: string;
  readonly mark: Mark;
  readonly why: string;
  readonly declares: boolean;
  readonly here: boolean;
  readonly base?: number;
  readonly container?: number;
  readonly location?: Location;
}
