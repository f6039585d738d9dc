package dev.ambit.semantics.conventions;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An attribute in the source, whether or not its class can be resolved.
 *
 * @param place the declaration that bears it
 */
public record WrittenAttribute(Attribute syntax, Origin place, Symbol owner) {
  private static final String SUFFIX = "Attribute";

  /** Those of every part of a type or member, without those of its accessors. */
  public static List<WrittenAttribute> on(Symbol symbol) {
    List<WrittenAttribute> all = new ArrayList<>(0);
    for (Origin origin : symbol.origins()) {
      for (Attribute attribute : writtenAt(origin, symbol)) {
        all.add(new WrittenAttribute(attribute, origin, symbol));
      }
    }
    return all;
  }

  /** The first whose class has that full name, less its suffix, or is unresolved and spelled so. */
  public static @Nullable WrittenAttribute find(Symbol symbol, String namespace, String name) {
    for (WrittenAttribute each : on(symbol)) {
      if (each.type() instanceof NamedType named
          ? named.definition().namespace().equals(namespace)
              && shorten(named.definition().name()).equals(name)
          : nameOf(each.syntax).equals(name)) {
        return each;
      }
    }
    return null;
  }

  /** Its simple name as written, less the suffix. */
  public static String nameOf(Attribute attribute) {
    return shorten(attribute.type().name().text());
  }

  static String shorten(String name) {
    return name.endsWith(SUFFIX) && !name.equals(SUFFIX)
        ? name.substring(0, name.length() - SUFFIX.length())
        : name;
  }

  /** Its class, or an unknown type of the written name. */
  Type type() {
    TypeSyntax.Named written = syntax.type();
    Name name = written.name();
    Type suffixed =
        resolve(
            new TypeSyntax.Named(
                written.qualifier(),
                written.alias(),
                new Name(name.text() + SUFFIX, name.from(), name.to()),
                written.arguments(),
                written.from(),
                written.to()));
    if (suffixed instanceof NamedType) {
      return suffixed;
    }
    // A class that is named like the attribute and is none, such as `Test`, is not what is meant.
    return resolve(written) instanceof NamedType plain && mayBeAttribute(plain)
        ? plain
        : new Type.Unknown(name.text());
  }

  private static boolean mayBeAttribute(NamedType type) {
    Type step = type;
    while (step instanceof NamedType named && !named.is(Known.ATTRIBUTE)) {
      step = named.definition().baseType();
    }
    return step != null;
  }

  private Type resolve(TypeSyntax name) {
    TypeSymbol scope =
        owner instanceof TypeSymbol type ? type : Objects.requireNonNull(owner.container());
    return owner.assembly() instanceof SourceAssembly assembly
        ? assembly.resolver().inMember(name, place.section(), scope, List.of())
        : Type.UNKNOWN;
  }

  private static List<Attribute> writtenAt(Origin origin, Symbol symbol) {
    if (origin.declaration() instanceof Parameter positional) {
      return targeted(positional.attributes(), "property");
    }
    if (origin.declaration() instanceof AccessorDeclaration accessor) {
      return accessor.attributes();
    }
    List<Attribute> written = ((Declaration) origin.declaration()).attributes();
    // On a type, the target `method` means its primary constructor.
    if (origin.declaration() instanceof TypeDeclaration) {
      return symbol instanceof Member ? targeted(written, "method") : targeted(written, "", "type");
    }
    return written.isEmpty()
        ? written
        : written.stream().filter(each -> !each.target().equals("return")).toList();
  }

  private static List<Attribute> targeted(List<Attribute> attributes, String... targets) {
    return attributes.isEmpty()
        ? attributes
        : attributes.stream().filter(each -> List.of(targets).contains(each.target())).toList();
  }
}
