interface Position {
  readonly line: number;
  readonly character: number;
}

/** As much of a diagnostic as tells it from another. */
export interface Problem {
  readonly range: { readonly start: Position; readonly end: Position };
  readonly severity: number;
  readonly code?: string | number | { readonly value: string | number };
}

const ERROR = 0;
const HINT = 3;

/** Those of our problems that none of the others already shows. */
export function withoutDuplicates<T extends Problem>(ours: readonly T[], others: readonly Problem[]): T[] {
  return ours.filter((own) => !others.some((other) => shows(other, own)));
}

function shows(other: Problem, own: Problem): boolean {
  if (codeOf(other) === codeOf(own)) {
    // A hint draws no squiggle, so it cannot stand in for one.
    return overlap(other, own) && (other.severity !== HINT || own.severity === HINT);
  }
  // For a DLL's private member, the compiler says that it does not exist, under another code.
  return isCompilerError(other) && isCompilerError(own) && sameRange(other, own);
}

function codeOf({ code }: Problem): string {
  return String(typeof code === 'object' ? code.value : code);
}

function isCompilerError(problem: Problem): boolean {
  return problem.severity === ERROR && /^CS\d+$/.test(codeOf(problem));
}

/** An error from a build has a start and no length, so equal starts count too. */
function overlap({ range: a }: Problem, { range: b }: Problem): boolean {
  return compare(a.start, b.start) === 0 || (compare(a.start, b.end) < 0 && compare(b.start, a.end) < 0);
}

function sameRange({ range: a }: Problem, { range: b }: Problem): boolean {
  return compare(a.start, b.start) === 0 && compare(a.end, b.end) === 0;
}

function compare(a: Position, b: Position): number {
  return a.line - b.line || a.character - b.character;
}
