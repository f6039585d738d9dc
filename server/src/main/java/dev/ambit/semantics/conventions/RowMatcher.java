package dev.ambit.semantics.conventions;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import dev.ambit.binding.Found;
import dev.ambit.binding.Overrides;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a row of the table against a declaration.
 *
 * @param served the class that the framework looks at, which may inherit the declaration
 */
record RowMatcher(ConventionTable.Row row, TypeSymbol served, Supplier<List<Type>> marks) {
  /**
   * The classes of the attributes on a type's members. All rows share one list, made when first
   * asked for.
   */
  static Supplier<List<Type>> marksIn(TypeSymbol type) {
    return Suppliers.memoize(() -> {
      List<Type> marks = new ArrayList<>();
      for (TypeSymbol owner : lineage(type)) {
        for (Member member : owner.members()) {
          WrittenAttribute.on(member).forEach(each -> marks.add(each.type()));
        }
      }
      return marks;
    });
  }

  /** A type and its base classes, as far as they are the user's. */
  static List<TypeSymbol> lineage(TypeSymbol type) {
    List<TypeSymbol> found = new ArrayList<>();
    for (Type step = type.selfType();
        step instanceof NamedType named && named.definition().isInWorkspace();
        step = named.definition().baseType()) {
      found.add(named.definition());
    }
    return found;
  }

  boolean matches(Symbol symbol) {
    if (!isAbout(symbol)) {
      return false;
    }
    for (ConventionTable.Requirement each : row.requirements()) {
      if (answer(each, symbol) != each.wanted()) {
        return false;
      }
    }
    return true;
  }

  private boolean isAbout(Symbol symbol) {
    if (!(symbol instanceof Member member)) {
      return row.subject() == ConventionTable.Subject.TYPE
          || (row.subject() == ConventionTable.Subject.CLASS
              && served.kind() == TypeSymbol.Kind.CLASS);
    }
    return switch (row.subject()) {
      case TYPE, CLASS, CALL -> false;
      case MEMBER -> member.kind() != Member.Kind.CONSTRUCTOR;
      // No framework calls the constructor of a base class, or of an abstract one.
      case CONSTRUCTOR ->
          member.name().equals(Member.CONSTRUCTOR)
              && served.equals(member.container())
              && !served.is(Trait.ABSTRACT);
      case METHOD -> member.kind() == Member.Kind.METHOD && !member.is(Trait.SYNTHESIZED);
      case PROPERTY -> member.kind() == Member.Kind.PROPERTY;
      case FIELD -> member.kind() == Member.Kind.FIELD;
    };
  }

  private boolean answer(ConventionTable.Requirement asked, Symbol symbol) {
    return switch (asked.question()) {
      case PUBLIC -> symbol.accessibility() == Accessibility.PUBLIC;
      case STATIC -> symbol.is(Trait.STATIC);
      case READONLY ->
          symbol instanceof SourceMember member
              && member.declaration().modifiers().has(Modifier.READONLY);
      case GENERIC -> symbol instanceof Member member && !member.typeParameters().isEmpty();
      case FOREIGN -> symbol instanceof Member member && isForeign(member);
      case IN_PUBLIC ->
          served.container() == null && served.accessibility() == Accessibility.PUBLIC;
      case IMPORTED -> clues().imports(row.framework());
      case NAME -> asked.lists(symbol.name());
      case BASE ->
          descends(served.baseType(), asked)
              || lineage(served).stream()
                  .flatMap(type -> type.interfaces().stream())
                  .anyMatch(type -> descends(type, asked));
      case ATTRIBUTE -> bears(symbol, asked);
      case HAS -> Iterables.any(marks.get(), mark -> descends(mark, asked));
      case DECLARES -> members().anyMatch(member -> asked.lists(member.name()));
      case TAKES ->
          served.members(Member.CONSTRUCTOR).stream()
              .flatMap(constructor -> constructor.signature().parameters().stream())
              .anyMatch(parameter -> descends(parameter.type(), asked));
      case NAMED_BY -> clues().namersOf(symbol.name()).stream().anyMatch(asked::lists);
    };
  }

  private Clues clues() {
    return Clues.of((SourceAssembly) served.assembly());
  }

  private Stream<Member> members() {
    return lineage(served).stream().flatMap(type -> type.members().stream());
  }

  /** Whether it overrides something that is not the user's, such as {@code ToString}. */
  private static boolean isForeign(Member member) {
    if (!member.is(Trait.OVERRIDE)) {
      return !member.isInWorkspace();
    }
    Found base = Overrides.overridden(member);
    return base == null || isForeign(base.member());
  }

  private boolean bears(Symbol symbol, ConventionTable.Requirement asked) {
    if (symbol instanceof TypeSymbol type) {
      return Iterables.any(lineage(type), each -> bearsItself(each, asked));
    }
    Found base = Overrides.overridden((Member) symbol);
    return bearsItself(symbol, asked) || (base != null && bears(base.member(), asked));
  }

  private boolean bearsItself(Symbol symbol, ConventionTable.Requirement asked) {
    return Iterables.any(WrittenAttribute.on(symbol), each -> descends(each.type(), asked));
  }

  /** A type that is resolved must be the framework's own. One that is not counts by its name. */
  private boolean descends(@Nullable Type type, ConventionTable.Requirement asked) {
    if (type instanceof Type.Unknown unknown) {
      String written = Splitter.on('<').split(unknown.cause()).iterator().next();
      return asked.lists(WrittenAttribute.shorten(written));
    }
    if (!(type instanceof NamedType named)) {
      return false;
    }
    TypeSymbol definition = named.definition();
    if (definition.known() != null) {
      return false;
    }
    String name = WrittenAttribute.shorten(definition.name());
    return asked.lists(
            row.framework().owns(definition.namespace())
                ? name
                : definition.namespace() + "." + name)
        || descends(definition.baseType(), asked)
        || definition.interfaces().stream().anyMatch(each -> descends(each, asked));
  }
}
