package dev.ambit.audit;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import dev.ambit.access.Domains;
import dev.ambit.audit.Escapes.Escape;
import dev.ambit.audit.Escapes.Level;
import dev.ambit.semantics.conventions.Conventions;
import dev.ambit.semantics.conventions.Pin;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.workspace.Location;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The types that a serializer, a container or other reflection may get hold of, and what it then
 * finds.
 */
final class Reflection {
  private static final Set<String> LAYOUTS = Set.of("StructLayout", "InlineArray");

  private final Evidence evidence;
  private final ListMultimap<TypeSymbol, TypeSymbol> heirs = ArrayListMultimap.create();
  private final Map<TypeSymbol, Escape> followed = new HashMap<>();
  private final Map<TypeSymbol, Escape> exposed = new HashMap<>();

  /** Annotations, and the workspace's own attributes that no code asks for. */
  private final Set<String> unread = new HashSet<>();

  private final Deque<TypeSymbol> pending = new ArrayDeque<>();
  private boolean untypedEscapes;

  Reflection(
      List<TypeSymbol> types,
      Evidence evidence,
      InheritanceExemptions inheritance,
      Function<TypeSymbol, @Nullable Location> placeOf) {
    this.evidence = evidence;
    Map<TypeSymbol, Escape> escapes = evidence.escapes().resolve();
    types.stream()
        .filter(type ->
            Types.is(type.baseType(), Known.ATTRIBUTE)
                && type.interfaces().isEmpty()
                && WrittenAttribute.on(type).stream()
                    .allMatch(
                        each -> WrittenAttribute.nameOf(each.syntax()).equals("AttributeUsage")))
        .forEach(type -> unread.add(type.name()));
    escapes.keySet().forEach(type -> unread.remove(type.name()));
    Declared.ANNOTATIONS.forEach(name -> unread.add(name + "Attribute"));
    for (TypeSymbol type : types) {
      for (Type base : basesOf(type)) {
        if (base instanceof NamedType named) {
          heirs.put(named.definition(), type);
        }
      }
      Location named = evidence.names().naming(type);
      if (isKnownToFramework(type, inheritance)) {
        add(type, new Escape(Level.SERVED, placeOf.apply(type)));
      } else if (named != null) {
        add(type, new Escape(Level.TYPE, named));
      } else if (escapes.containsKey(type)) {
        add(type, escapes.get(type));
      }
    }
    while (!pending.isEmpty()) {
      follow(pending.remove());
    }
  }

  /** Why it must stay as accessible as it is. */
  @Nullable Ground groundOf(Symbol declared) {
    Symbol symbol = declared instanceof Accessor accessor ? accessor.owner() : declared;
    Location named = evidence.names().naming(symbol);
    Escape owner = exposed.get(symbol.container());
    named = named == null && owner != null ? evidence.names().mentioning(symbol) : named;
    if (named != null) {
      return new Ground(Exemption.REFLECTION, named);
    }
    if (symbol instanceof TypeSymbol type) {
      Escape own = exposed.get(type);
      if (own != null && (own.level() != Level.HELD || type.container() != null)) {
        return new Ground(Exemption.REFLECTION, own.where());
      }
      Location scan = evidence.escapes().scanOfPublicTypes();
      if (scan != null && Domains.effective(type) == Accessibility.PUBLIC) {
        return new Ground(Exemption.REFLECTION, scan);
      }
    }
    return owner != null
            && declared.accessibility() == Accessibility.PUBLIC
            && (owner.level().showsMethods()
                || Declared.isData(symbol)
                || Declared.isConstructor(symbol))
        ? new Ground(Exemption.REFLECTION, owner.where())
        : null;
  }

  /**
   * Whether reflection may use what tests call by its name. That is ordinary code, so it takes more
   * than a listing of types or methods: a name, a framework, or data that goes along with its
   * object.
   */
  boolean singlesOut(Symbol symbol) {
    Escape escape = exposed.get(symbol instanceof TypeSymbol ? symbol : symbol.container());
    return evidence.names().naming(symbol) != null
        || (escape != null
            && (symbol instanceof TypeSymbol
                || escape.level() == Level.SERVED
                || Declared.isData(symbol)
                || Declared.isConstructor(symbol)));
  }

  /** Whether reflection may use it, also where that does not hang on its accessibility. */
  boolean mayUse(Symbol symbol) {
    Escape escape = exposed.get(symbol instanceof TypeSymbol ? symbol : symbol.container());
    return escape != null
        && (escape.level() == Level.TYPE
            || Declared.isData(symbol)
            || (symbol instanceof TypeSymbol && escape.level() == Level.SERVED));
  }

  private boolean isKnownToFramework(TypeSymbol type, InheritanceExemptions inheritance) {
    Exemption opaque = inheritance.opaquenessOf(InheritanceExemptions.chainOf(type));
    return opaque == Exemption.ATTRIBUTE
        || opaque == Exemption.REFLECTION
        || opaque == Exemption.UNRESOLVED
        || Conventions.pinOf(type) != null
        || type.members().stream().anyMatch(this::isMarkedForFramework)
        || type.interfaces().stream().anyMatch(Reflection::isFrameworkInterface);
  }

  private boolean isMarkedForFramework(Member member) {
    List<WrittenAttribute> own = WrittenAttribute.on(member);
    return Conventions.hasActiveAttribute(member)
        && (own.isEmpty()
            || !own.stream()
                .allMatch(
                    each -> unread.contains(WrittenAttribute.nameOf(each.syntax()) + "Attribute")));
  }

  private static boolean isFrameworkInterface(Type type) {
    if (!(type instanceof NamedType named)) {
      return true;
    }
    return !named.definition().isInWorkspace() && !PlainCode.includes(named.definition());
  }

  /** Nothing looks into what the members of a test, an attribute or a laid-out struct hold. */
  private static boolean isServedAlone(TypeSymbol type) {
    Pin pin = Conventions.pinOf(type);
    List<WrittenAttribute> attributes = WrittenAttribute.on(type);
    return Types.is(type.baseType(), Known.ATTRIBUTE)
        || (!attributes.isEmpty()
            && attributes.stream()
                .allMatch(each -> LAYOUTS.contains(WrittenAttribute.nameOf(each.syntax()))))
        || (pin != null && pin.role() == Pin.Role.TEST_CLASS);
  }

  private static Iterable<Type> basesOf(TypeSymbol type) {
    return Iterables.concat(
        type.interfaces(), Optional.ofNullable(type.baseType()).stream().toList());
  }

  private static boolean widens(Map<TypeSymbol, Escape> known, TypeSymbol type, Escape escape) {
    Escape before = known.get(type);
    boolean wider = before == null || before.level().compareTo(escape.level()) < 0;
    if (wider) {
      known.put(type, escape);
    }
    return wider;
  }

  private void add(TypeSymbol type, Escape escape) {
    if (type.isInWorkspace() && widens(followed, type, escape)) {
      pending.add(type);
    }
  }

  /** A member of type {@code object} may hold whatever was ever kept as one. */
  private void addUntyped(Escape escape) {
    if (!untypedEscapes) {
      untypedEscapes = true;
      evidence.escapes().link(Escapes.Latent.UNTYPED, escape);
      evidence.escapes().resolve().entrySet().stream()
          .sorted(Comparator.comparing(each -> Declared.dottedName(each.getKey())))
          .forEach(each -> add(each.getKey(), each.getValue()));
    }
  }

  private void addAllIn(Type type, Escape escape) {
    if (type instanceof NamedType named) {
      add(named.definition(), escape);
    }
    Types.parts(type).forEach(part -> addAllIn(part, escape));
  }

  /** Where a type goes, so may its subclasses, and whatever its public members hold. */
  private void follow(TypeSymbol type) {
    Escape escape = Objects.requireNonNull(followed.get(type));
    Escape held = new Escape(Level.HELD, escape.where());
    heirs.get(type).forEach(heir -> add(heir, escape));
    for (TypeSymbol holder : InheritanceExemptions.chainOf(type)) {
      if (!widens(exposed, holder, escape)) {
        continue;
      }
      if (escape.level() == Level.SERVED && isServedAlone(holder)) {
        continue;
      }
      // The items of a collection are in its base list.
      basesOf(holder).forEach(base -> Types.parts(base).forEach(part -> addAllIn(part, held)));
      for (Member member : holder.members()) {
        boolean open =
            member.accessibility() == Accessibility.PUBLIC
                && (Declared.isData(member)
                    || (escape.level() == Level.TYPE && member.kind() != Member.Kind.METHOD)
                    || escape.level() == Level.SERVED);
        if (open || Conventions.hasActiveAttribute(member)) {
          addAllIn(member.signature().type(), held);
          if (Declared.isData(member) && ValueSources.holdsObjects(member.signature().type())) {
            addUntyped(held);
          }
          member.signature().parameters().forEach(parameter -> addAllIn(parameter.type(), held));
        }
      }
    }
  }
}
