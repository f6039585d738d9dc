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
  const drawn = new Set<ReachType>();

  const grow = (types: readonly ReachType[]): Branch[] =>
    types.flatMap((type) => {
      if (drawn.has(type)) {
        return [];
      }
      drawn.add(type);
      const nested = grow(assembly.types.filter((inner) => inner.container === type.id));
      return [{ type, echo: false, nested, heirs: type.container === undefined ? heirsOf(type) : [] }];
    });
  const heirsOf = (base: ReachType) => grow(outermost.filter((type) => type.base === base.id));

  const roots = grow(outermost.filter((type) => type.base === undefined));
  const echoes = typesOf(picture)
    .filter((type) => !outermost.includes(type))
    .map((type) => ({ type, echo: true, nested: [], heirs: heirsOf(type) }))
    .filter((branch) => branch.heirs.length > 0);
  const isFamily = (branch: Branch) => branch.heirs.length > 0 || holdsOwner(branch);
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

function holdsOwner(branch: Branch): boolean {
  return branch.type.declares || branch.nested.some(holdsOwner);
}
