package dev.ambit.metadata;

import static java.util.stream.Collectors.joining;

import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.Variance;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Symbols as one line of text each, close to C#. */
final class Spelling {
  private Spelling() {}

  static List<String> members(TypeSymbol type) {
    return type.members().stream().map(Spelling::of).toList();
  }

  static String of(TypeSymbol type) {
    List<Type> bases = new ArrayList<>(type.interfaces());
    Optional.ofNullable(type.baseType()).ifPresent(base -> bases.add(0, base));
    return modifiers(type)
        + lower(type.kind())
        + " "
        + type.name()
        + generics(type.typeParameters())
        + " : "
        + list(bases);
  }

  static String of(Member member) {
    Signature signature = member.signature();
    String accessors =
        Stream.of(member.getter(), member.setter())
            .filter(Objects::nonNull)
            .map(accessor ->
                " " + accessor.accessibility().keywords() + " " + lower(accessor.kind()) + ";")
            .collect(joining());
    Type qualifier =
        signature.receiver() != null ? signature.receiver() : signature.explicitInterface();
    boolean plain =
        Set.of(Member.Kind.FIELD, Member.Kind.PROPERTY, Member.Kind.EVENT).contains(member.kind());
    return modifiers(member)
        + (member.kind() == Member.Kind.EVENT ? "event " : "")
        + of(signature.type())
        + " "
        + (qualifier == null ? "" : of(qualifier) + ".")
        + member.name()
        + generics(member.typeParameters())
        + (plain
            ? ""
            : signature.parameters().stream().map(Spelling::of).collect(joining(", ", "(", ")")))
        + (accessors.isEmpty() ? "" : " {" + accessors + " }");
  }

  private static String of(Signature.Param parameter) {
    return (parameter.isParams() ? "params " : "")
        + (parameter.refKind() == RefKind.NONE ? "" : lower(parameter.refKind()) + " ")
        + of(parameter.type())
        + " "
        + parameter.name()
        + (parameter.optional() ? "?" : "");
  }

  static String of(Type type) {
    if (type instanceof NamedType named) {
      return named.definition()
          + (named.arguments().isEmpty() ? "" : "<" + list(named.arguments()) + ">");
    }
    if (type instanceof Type.Tuple tuple) {
      List<String> elements = new ArrayList<>();
      for (int i = 0; i < tuple.names().size(); i++) {
        elements.add((of(tuple.elements().get(i)) + " " + tuple.names().get(i)).strip());
      }
      return "(" + String.join(", ", elements) + ")";
    }
    if (type instanceof Type.Array array) {
      return of(array.element()) + "[" + ",".repeat(array.rank() - 1) + "]";
    }
    if (type instanceof Type.Pointer pointer) {
      return of(pointer.element()) + "*";
    }
    return type instanceof Type.Special special ? lower(special) : type.toString();
  }

  private static String generics(List<TypeParameter> parameters) {
    List<String> all = new ArrayList<>();
    for (TypeParameter parameter : parameters) {
      all.add(
          (parameter.variance() == Variance.NONE ? "" : lower(parameter.variance()) + " ")
              + parameter.name()
              + Stream.of(TypeParameter.Bound.values())
                  .filter(parameter::has)
                  .map(bound -> " " + lower(bound))
                  .collect(joining())
              + (parameter.constraints().isEmpty() ? "" : " : " + list(parameter.constraints())));
    }
    return all.isEmpty() ? "" : "<" + String.join(", ", all) + ">";
  }

  private static String modifiers(Symbol symbol) {
    return symbol.accessibility().keywords()
        + " "
        + Stream.of(Trait.values())
            .filter(trait -> trait != Trait.SYNTHESIZED && symbol.is(trait))
            .map(trait -> lower(trait) + " ")
            .collect(joining());
  }

  private static String list(List<Type> types) {
    return types.stream().map(Spelling::of).collect(joining(", "));
  }

  private static String lower(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
