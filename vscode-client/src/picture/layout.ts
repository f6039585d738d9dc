import type { Picture, ReachAssembly, ReachType } from '../protocol';

/** A type, with the types that are drawn inside it and those that hang below it. */
export interface Branch {
  readonly type: ReachType;
  /** It only stands for a base type that is drawn elsewhere: in another assembly, or inside a type. */
  readonly echo: boolean;
  readonly nested: readonly Branch[];
  readonly heirs: readonly Branch[];
}

/** The trees of one assembly. Each of its types is drawn once: inside its container, else below its base. */
export function arrange(assembly: ReachAssembly, picture: Picture): Branch[] {
  const outermost = assembly.types.filter((type) => type.container === undefined);
  const byContainer = groupBy(assembly.types, (type) => type.container);
  const byBase = groupBy(outermost, (type) => type.base);
  const drawn = new Set<ReachType>();

  const grow = (types: readonly ReachType[] = []): Branch[] =>
    types.flatMap((type) => {
      if (drawn.has(type)) {
        return [];
      }
      drawn.add(type);
      const nested = grow(byContainer.get(type.id));
      return [{ type, echo: false, nested, heirs: type.container === undefined ? heirsOf(type) : [] }];
    });
  const heirsOf = (base: ReachType) => grow(byBase.get(base.id));

  const roots = grow(byBase.get(undefined));
  const own = new Set(outermost);
  const echoes = typesOf(picture)
    .filter((type) => !own.has(type))
    .map((type) => ({ type, echo: true, nested: [], heirs: heirsOf(type) }))
    .filter((branch) => branch.heirs.length > 0);
  const isFamily = (branch: Branch) => branch.heirs.length > 0 || holds(branch, (type) => type.declares);
  return [
    ...roots.filter(isFamily),
    ...echoes,
    ...roots.filter((root) => !isFamily(root)),
    ...grow(outermost),
  ];
}

export function typesOf(picture: Picture): ReachType[] {
  return picture.assemblies.flatMap((assembly) => assembly.types);
}

/** The types inside and below a branch. */
export function below(branch: Branch): ReachType[] {
  return [...branch.nested, ...branch.heirs].flatMap((child) => [child.type, ...below(child)]);
}

function holds(branch: Branch, test: (type: ReachType) => boolean): boolean {
  return test(branch.type) || branch.nested.some((inner) => holds(inner, test));
}

function groupBy<K>(types: readonly ReachType[], keyOf: (type: ReachType) => K): Map<K, ReachType[]> {
  const groups = new Map<K, ReachType[]>();
  for (const type of types) {
    const group = groups.get(keyOf(type)) ?? [];
    groups.set(keyOf(type), group);
    group.push(type);
  }
  return groups;
}
