package dev.ambit.metadata;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceHost;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Variance;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A type of a described library of which only the name, kind and arity are known. */
public final class ListedType extends TypeSymbol {
  private final SourceHost library;

  ListedType(SourceHost library, String namespace, String name, Description.Listed listed) {
    super(
        library,
        namespace,
        null,
        listed.kind(),
        name,
        listed.arity(),
        Accessibility.PUBLIC,
        listed.traits());
    this.library = library;
  }

  /**
   * One that a framework names.
   *
   * @param keyword its kind, or {@code static} or {@code sealed} for such a class
   */
  public static ListedType of(
      SourceHost library, String namespace, String keyword, String name, int arity) {
    Kind kind =
        keyword.equals("static") || keyword.equals("sealed")
            ? Kind.CLASS
            : Kind.valueOf(keyword.toUpperCase(Locale.ROOT));
    int traits =
        switch (keyword) {
          case "static" -> Trait.STATIC.bit();
          case "class", "interface" -> 0;
          default -> Trait.SEALED.bit();
        };
    return new ListedType(library, namespace, name, new Description.Listed(kind, arity, traits));
  }

  @Override
  protected Bases readBases() {
    if (kind() == Kind.ENUM) {
      return new Bases(library.resolver().core(Known.ENUM, List.of()), List.of());
    }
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
