package dev.ambit.audit;

import com.google.common.collect.ImmutableSet;
import dev.ambit.access.Domains;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceMember;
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
import java.util.Objects;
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

  /** Attributes that speak only to the compiler, the debugger or an analyzer. */
  private static final ImmutableSet<String> INERT =
      ImmutableSet.of(
          "AllowNull",
          "CallerArgumentExpression",
          "CallerFilePath",
          "CallerLineNumber",
          "CallerMemberName",
          "CLSCompliant",
          "Conditional",
          "DebuggerBrowsable",
          "DebuggerDisplay",
          "DebuggerHidden",
          "DebuggerNonUserCode",
          "DebuggerStepThrough",
          "DebuggerTypeProxy",
          "DisallowNull",
          "DoesNotReturn",
          "DoesNotReturnIf",
          "EditorBrowsable",
          "ExcludeFromCodeCoverage",
          "Flags",
          "Friend",
          "MaybeNull",
          "MaybeNullWhen",
          "MemberNotNull",
          "MemberNotNullWhen",
          "MethodImpl",
          "NotNull",
          "NotNullIfNotNull",
          "NotNullWhen",
          "Obsolete",
          "Pure",
          "RequiresDynamicCode",
          "RequiresUnreferencedCode",
          "SkipLocalsInit",
          "SuppressMessage",
          "ThreadStatic",
          "UnconditionalSuppressMessage");

  private Declared() {}

  static @Nullable Exemption exemptionOf(Symbol symbol) {
    if (symbol instanceof Accessor accessor) {
      return exemptionOf(accessor.owner());
    }
    TypeSymbol owner = Objects.requireNonNull(symbol.container());
    if (owner.kind() == TypeSymbol.Kind.INTERFACE
        || has(symbol, Modifier.NEW)
        || (symbol instanceof Member
            && (symbol.is(Trait.VIRTUAL)
                || symbol.is(Trait.ABSTRACT)
                || symbol.is(Trait.OVERRIDE)))) {
      return Exemption.INHERITANCE;
    }
    if (!attributesOf(symbol).isEmpty()
        || (symbol instanceof SourceMember written && hasActiveParameter(written.declaration()))) {
      return Exemption.ATTRIBUTE;
    }
    if (symbol.accessibilityInDoubt() || has(symbol, Modifier.PARTIAL)) {
      return Exemption.UNRESOLVED;
    }
    if (symbol instanceof Member member && isFoundByPattern(member)) {
      return Exemption.PATTERN;
    }
    return isPlainField(symbol) || isPolyfill(owner) ? Exemption.ONE_OF_A_SET : null;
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

  /** Whether it has an attribute that some framework may act on. */
  static boolean hasActiveAttribute(Symbol symbol) {
    return anyActive(attributesOf(symbol))
        || (symbol instanceof SourceMember written && hasActiveParameter(written.declaration()));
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
              || isEnumerable(owner)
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
    return isEnumerable(type);
  }

  private static boolean hasActiveParameter(MemberDeclaration declaration) {
    return declaration.parameters().stream().anyMatch(each -> anyActive(each.attributes()));
  }

  private static boolean anyActive(List<Attribute> attributes) {
    for (Attribute attribute : attributes) {
      String name = attribute.type().name().text();
      if (!INERT.contains(
          name.endsWith("Attribute")
              ? name.substring(0, name.length() - "Attribute".length())
              : name)) {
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
