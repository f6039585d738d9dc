package dev.ambit.metadata;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Variance;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A type of the built-in core library of which only the name, kind and arity are known. */
final class ListedType extends TypeSymbol {
  ListedType(Assembly assembly, String namespace, String name, Description.Listed listed) {
    super(
        assembly,
        namespace,
        null,
        listed.kind(),
        name,
        listed.arity(),
        Accessibility.PUBLIC,
        listed.traits());
  }

  @Override
  protected Bases readBases() {
    Type unknown = new Type.Unknown(name());
    return new Bases(kind() == Kind.INTERFACE ? null : unknown, List.of(unknown));
  }

  @Override
  protected List<TypeParameter> readTypeParameters() {
    List<TypeParameter> parameters = new ArrayList<>();
    for (int i = 1; i <= arity(); i++) {
      parameters.add(
          new TypeParameter(arity() == 1 ? "T" : "T" + i, Variance.NONE, Set.of(), List::of));
    }
    return List.copyOf(parameters);
  }

  @Override
  protected List<Member> readMembers() {
    return List.of();
  }

  @Override
  protected List<TypeSymbol> readNestedTypes() {
    return List.of();
  }

  @Override
  public boolean listsAllMembers() {
    return false;
  }
}
