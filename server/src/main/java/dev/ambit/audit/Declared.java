package dev.ambit.audit;

import com.google.common.collect.ImmutableSet;
import dev.ambit.access.Domains;
import dev.ambit.semantics.conventions.Conventions;
import dev.ambit.semantics.conventions.Pin;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The exemptions that can be read off a declaration. */
final class Declared {
  /** What the language, the runtime or a designer calls without naming it. */
  private static final ImmutableSet<String> PATTERNS =
      ImmutableSet.of(
          "Main",
          "GetEnumerator",
          "GetAsyncEnumerator",
          "MoveNext",
          "MoveNextAsync",
          "Current",
          "GetAwaiter",
          "IsCompleted",
          "GetResult",
          "OnCompleted",
          "UnsafeOnCompleted",
          "Deconstruct",
          "Dispose",
          "DisposeAsync",
          "GetPinnableReference",
          "Slice",
          "AppendLiteral",
          "AppendFormatted",
          "Select",
          "SelectMany",
          "Where",
          "Join",
          "GroupJoin",
          "GroupBy",
          "OrderBy",
          "OrderByDescending",
          "ThenBy",
          "ThenByDescending",
          "Cast",
          "PrintMembers",
          "EqualityContract",
          "Equals",
          "TryParse",
          "BindAsync",
          "InitializeComponent");

  /**
   * They tell tools that a declaration has users out of sight, and say nothing of its neighbours.
   */
  static final ImmutableSet<String> ANNOTATIONS =
      ImmutableSet.of(
          "PublicAPI", "UsedImplicitly", "VisibleForTesting", "DynamicallyAccessedMembers");

  private Declared() {}

  static @Nullable Ground groundOf(Symbol symbol) {
    Symbol named = symbol instanceof Accessor accessor ? accessor.owner() : symbol;
    Pin pin = Conventions.pinOf(named);
    if (pin != null) {
      return new Ground(Exemption.PINNED, null, pin);
    }
    Exemption exemption = exemptionOf(named);
    return exemption == null ? null : new Ground(exemption);
  }

  private static @Nullable Exemption exemptionOf(Symbol symbol) {
    TypeSymbol owner = symbol.container();
    if ((owner != null && owner.kind() == TypeSymbol.Kind.INTERFACE)
        || has(symbol, Modifier.NEW)
        || (symbol instanceof Member
            && (symbol.is(Trait.VIRTUAL)
                || symbol.is(Trait.ABSTRACT)
                || symbol.is(Trait.OVERRIDE)))) {
      return Exemption.INHERITANCE;
    }
    if (!attributesOf(symbol).isEmpty()
        || Conventions.hasActiveAttribute(symbol)
        || (symbol instanceof TypeSymbol type && holdsAnnotated(type))) {
      return Exemption.ATTRIBUTE;
    }
    if (symbol.accessibilityInDoubt()
        || (symbol instanceof Member && has(symbol, Modifier.PARTIAL))) {
      return Exemption.UNRESOLVED;
    }
    if (symbol instanceof Member member && isFoundByPattern(member)) {
      return Exemption.PATTERN;
    }
    return isPlainField(symbol) || isPolyfill(owner == null ? (TypeSymbol) symbol : owner)
        ? Exemption.ONE_OF_A_SET
        : null;
  }

  /**
   * The public fields of a private type are a record for the type around it, and are kept alike.
   */
  private static boolean isPlainField(Symbol symbol) {
    return isData(symbol)
        && ((Member) symbol).kind() == Member.Kind.FIELD
        && symbol.accessibility() == Accessibility.PUBLIC
        && Domains.effective(symbol) == Accessibility.PRIVATE;
  }

  /** It mirrors a type of the framework. */
  private static boolean isPolyfill(TypeSymbol type) {
    return type.namespace().equals("System") || type.namespace().startsWith("System.");
  }

  /** Those who use what is annotated must reach the types around it. */
  private static boolean holdsAnnotated(TypeSymbol type) {
    return Stream.<Symbol>concat(type.members().stream(), type.nestedTypes().stream())
        .anyMatch(inner ->
            attributesOf(inner).stream()
                    .anyMatch(each -> ANNOTATIONS.contains(WrittenAttribute.nameOf(each)))
                || (inner instanceof TypeSymbol nested && holdsAnnotated(nested)));
  }

  static boolean isExtension(Symbol symbol) {
    return symbol.is(Trait.EXTENSION_METHOD) || symbol.is(Trait.EXTENSION_MEMBER);
  }

  /** With its namespace, and no type parameters. A constructor has the name of its type. */
  static String dottedName(Symbol symbol) {
    TypeSymbol owner = symbol.container();
    if (owner != null) {
      return dottedName(owner) + "." + (isConstructor(symbol) ? owner : symbol).name();
    }
    String namespace = ((TypeSymbol) symbol).namespace();
    return namespace.isEmpty() ? symbol.name() : namespace + "." + symbol.name();
  }

  /** A field or property of each instance, which is what serializers and data binding see. */
  static boolean isData(Symbol symbol) {
    return symbol instanceof Member member
        && !member.is(Trait.STATIC)
        && (member.kind() == Member.Kind.FIELD || member.kind() == Member.Kind.PROPERTY);
  }

  static boolean isConstructor(Symbol symbol) {
    return symbol instanceof Member member && member.kind() == Member.Kind.CONSTRUCTOR;
  }

  static boolean has(Symbol symbol, Modifier modifier) {
    for (Origin origin : symbol.origins()) {
      Modifiers modifiers = origin.modifiers();
      if (modifiers != null && modifiers.has(modifier)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFoundByPattern(Member member) {
    TypeSymbol owner = member.container();
    String name = member.name();
    if (member.is(Trait.EXTENSION_MEMBER)
        || has(member, Modifier.REQUIRED)
        || has(member, Modifier.EXTERN)) {
      return true;
    }
    return switch (member.kind()) {
      case OPERATOR, FINALIZER, INDEXER -> true;
      // A collection expression, `with` and `new S()` on a struct each pick a constructor unseen.
      case CONSTRUCTOR ->
          owner.is(Trait.RECORD)
              || (isEnumerable(owner)
                  && member.signature().parameters().stream()
                      .allMatch(each -> each.optional() || each.isParams()))
              || (owner.kind() == TypeSymbol.Kind.STRUCT
                  && member.signature().parameters().isEmpty());
      default ->
          PATTERNS.contains(name)
              || (name.equals("Add") && member.is(Trait.EXTENSION_METHOD))

              // A record prints its public members.
              || (owner.is(Trait.RECORD)
                  && isData(member)
                  && member.accessibility() == Accessibility.PUBLIC)
              || isDesignerHook(member);
    };
  }

  /**
   * {@code ShouldSerializeX} and {@code XSpecified} steer serializers; {@code XProperty} serves
   * XAML.
   */
  private static boolean isDesignerHook(Member member) {
    String name = member.name();
    return name.startsWith("ShouldSerialize")
        || name.endsWith("Specified")
        || (member.is(Trait.STATIC)
            && member.kind() == Member.Kind.FIELD
            && !member.is(Trait.CONST)
            && (name.endsWith("Property") || name.endsWith("Event")));
  }

  static boolean isEnumerable(TypeSymbol type) {
    return type.allInterfaces().stream().anyMatch(each -> Types.is(each, Known.ENUMERABLE));
  }

  static boolean isIndexable(TypeSymbol type) {
    for (Type step = type.selfType(); step instanceof NamedType named; step = named.baseType()) {
      if (!named.definition().members(Member.INDEXER).isEmpty()
          || !named.definition().members("Slice").isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Those of every part, and of a property's accessors. */
  private static List<Attribute> attributesOf(Symbol symbol) {
    List<Attribute> all = new ArrayList<>(0);
    for (Origin origin : symbol.is(Trait.SYNTHESIZED) ? List.<Origin>of() : symbol.origins()) {
      if (origin.declaration() instanceof Declaration declaration) {
        all.addAll(declaration.attributes());
      }
      if (origin.declaration() instanceof MemberDeclaration member) {
        member.accessors().forEach(accessor -> all.addAll(accessor.attributes()));
      }
    }
    return all;
  }
}
