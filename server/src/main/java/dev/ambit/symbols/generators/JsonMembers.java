package dev.ambit.symbols.generators;

import static dev.ambit.syntax.AccessorDeclaration.Kind.GET;

import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the generator of {@code System.Text.Json} declares in a context. */
final class JsonMembers {
  private JsonMembers() {}

  /** A public property for the attribute's type; and {@code Default}, which each one repeats. */
  static List<MemberDeclaration> of(Declaration context, Attribute attribute) {
    List<MemberDeclaration> members = new ArrayList<>();
    Name own = context.name();
    members.add(
        new Unwritten(own, attribute)
            .property(
                "Default",
                new TypeSyntax.Named(null, null, own, List.of(), own.from(), own.to()),
                List.of(Modifier.PUBLIC, Modifier.STATIC),
                GET));
    if (!attribute.arguments().isEmpty()
        && attribute.arguments().getFirst().value() instanceof Expr.TypeOperator typeOf) {
      String name = chosenName(attribute, typeOf.type());
      Unwritten made = new Unwritten(typeOf.type(), attribute);
      if (name != null) {
        members.add(
            made.property(
                name,
                made.type("System.Text.Json.Serialization.Metadata.JsonTypeInfo", typeOf.type()),
                List.of(Modifier.PUBLIC),
                GET));
      }
    }
    return members;
  }

  private static @Nullable String chosenName(Attribute attribute, TypeSyntax type) {
    for (Argument option : attribute.assignments()) {
      Name name = option.name();
      if (name != null && name.text().equals("TypeInfoPropertyName")) {
        return option.value() instanceof Expr.Literal literal ? literal.value() : null;
      }
    }
    return nameOf(type);
  }

  /** {@code List<Ping>} gives {@code ListPing}, and {@code Ping[]} gives {@code PingArray}. */
  private static @Nullable String nameOf(TypeSyntax type) {
    if (type instanceof TypeSyntax.Array array && array.rank() == 1) {
      String element = nameOf(array.element());
      return element == null ? null : element + "Array";
    }
    if (type instanceof TypeSyntax.Predefined keyword) {
      return switch (keyword.keyword()) {
        case "string" -> "String";
        case "int" -> "Int32";
        case "long" -> "Int64";
        case "object" -> "Object";
        default -> null;
      };
    }
    if (!(type instanceof TypeSyntax.Named named)) {
      return null;
    }
    StringBuilder name = new StringBuilder(named.name().text());
    for (TypeSyntax argument : named.arguments()) {
      String part = nameOf(argument);
      if (part == null) {
        return null;
      }
      name.append(part);
    }
    return name.toString();
  }
}
