package dev.ambit.semantics.conventions;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What frameworks find by convention. It needs none of them to be restored. */
public final class Conventions {
  private static final ConventionTable TABLE = ConventionTable.BUILT_IN;

  /** The rows that each type matches. They hold no symbol, so old snapshots are freed. */
  private static final LoadingCache<TypeSymbol, List<ConventionTable.Row>> MATCHED =
      CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(Conventions::rowsOf));

  private Conventions() {}

  /** Why a declaration must not be narrowed; null if no convention says so. */
  public static @Nullable Pin pinOf(Symbol symbol) {
    if (!(symbol.assembly() instanceof SourceAssembly)) {
      return null;
    }
    if (symbol instanceof Accessor accessor) {
      return pinOf(accessor.owner());
    }
    if (symbol instanceof Member member) {
      return pinIn(member.container(), member);
    }
    TypeSymbol type = (TypeSymbol) symbol;
    return Stream.concat(
            MATCHED.getUnchecked(type).stream().map(row -> pin(row, type)),
            type.nestedTypes().stream().map(Conventions::pinOf).filter(Objects::nonNull))
        .findFirst()
        .orElse(null);
  }

  /**
   * The pins on the members of a class that a framework finds, with those that it inherits from the
   * user's classes.
   */
  public static List<Pin> pinsIn(TypeSymbol type) {
    if (MATCHED.getUnchecked(type).isEmpty()) {
      return List.of();
    }
    return RowMatcher.lineage(type).stream()
        .flatMap(owner -> owner.members().stream())
        .map(member -> pinIn(type, member))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Whether a request can reach a method, through its class or a subclass in its project. */
  public static boolean isRoute(Symbol symbol) {
    if (!(symbol instanceof Member member && symbol.assembly() instanceof SourceAssembly home)) {
      return false;
    }
    return home.allTypes().stream()
        .filter(type -> RowMatcher.lineage(type).contains(member.container()))
        .map(type -> pinIn(type, member))
        .anyMatch(pin -> pin != null && pin.role() == Pin.Role.ACTION);
  }

  /**
   * The pin that a type gets by being given to a method of this name, such as {@code AddScoped}.
   */
  public static @Nullable Pin pinByCall(String method, TypeSymbol argument) {
    return TABLE.calls().stream()
        .filter(row -> row.requirements().stream().allMatch(each -> each.lists(method)))
        .findFirst()
        .map(row -> pin(row, argument))
        .orElse(null);
  }

  /** Whether a project uses a framework for which {@link #pinByCall} could give a pin. */
  public static boolean mayPinByCall(SourceAssembly assembly) {
    return TABLE.calls().stream().anyMatch(row -> Clues.of(assembly).imports(row.framework()));
  }

  /** Whether it, an accessor or a parameter has an attribute that some framework may act on. */
  public static boolean hasActiveAttribute(Symbol symbol) {
    List<Attribute> all = new ArrayList<>(0);
    for (Origin origin : symbol.is(Trait.SYNTHESIZED) ? List.<Origin>of() : symbol.origins()) {
      if (origin.declaration() instanceof Declaration declaration) {
        all.addAll(declaration.attributes());
      }
      if (origin.declaration() instanceof MemberDeclaration member) {
        member.accessors().forEach(accessor -> all.addAll(accessor.attributes()));
        member.parameters().forEach(parameter -> all.addAll(parameter.attributes()));
      }
    }
    return !all.isEmpty()
        && all.stream().anyMatch(each -> !TABLE.inert().contains(WrittenAttribute.nameOf(each)));
  }

  private static @Nullable Pin pinIn(TypeSymbol served, Member member) {
    Supplier<List<Type>> marks = RowMatcher.marksIn(served);
    return Stream.concat(
            MATCHED.getUnchecked(served).stream().flatMap(row -> row.members().stream()),
            TABLE.members().stream())
        .filter(row -> new RowMatcher(row, served, marks).matches(member))
        .findFirst()
        .map(row -> pin(row, member))
        .orElse(null);
  }

  /** Frameworks share names such as {@code [Test]}, so one that the project imports comes first. */
  private static List<ConventionTable.Row> rowsOf(TypeSymbol type) {
    Supplier<List<Type>> marks = RowMatcher.marksIn(type);
    return TABLE.types().stream()
        .filter(row -> new RowMatcher(row, type, marks).matches(type))
        .sorted(Comparator.comparing(row -> !cluesOf(type).imports(row.framework())))
        .toList();
  }

  private static Clues cluesOf(TypeSymbol type) {
    return Clues.of((SourceAssembly) type.assembly());
  }

  private static Pin pin(ConventionTable.Row row, Symbol declaration) {
    return new Pin(row.role(), row.framework().name(), declaration);
  }
}
