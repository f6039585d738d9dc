package dev.ambit.audit;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import dev.ambit.access.Domains;
import dev.ambit.checks.Code;
import dev.ambit.checks.Idle;
import dev.ambit.checks.OverExposed;
import dev.ambit.project.Project;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides whether a declaration may have users that the binder does not see. */
final class Exemptions {
  /** Mocking libraries make this assembly at run time. It only derives, and overrides. */
  static final String PROXIES = "DynamicProxyGenAssembly2";

  private final Snapshot snapshot;
  private final Survey survey;
  private final Promises promises;
  private final NewWarnings warnings;
  private final Map<Path, Boolean> generated = new HashMap<>();
  private final Audit.Surface surface;
  private final Reflection reflection;
  private final Supplier<Reflection> reflectionOfProduct;
  private final InheritanceExemptions inheritance;
  private final Set<Assembly> withUnseenFriends = new HashSet<>();
  private final Set<Assembly> proxied = new HashSet<>();

  Exemptions(Snapshot snapshot, Survey survey, Audit.Surface surface) {
    this.snapshot = snapshot;
    this.survey = survey;
    this.promises = new Promises(snapshot);
    this.warnings = new NewWarnings(survey);
    this.surface = surface;
    List<TypeSymbol> types = new ArrayList<>();
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    seen.addAll(survey.unseen.projectNames());
    for (SourceAssembly assembly : snapshot.assemblies()) {
      types.addAll(assembly.allTypes());
      seen.add(assembly.name());
    }
    snapshot.assemblies().forEach(assembly -> noteFriends(assembly, seen));
    this.inheritance = new InheritanceExemptions(types, survey);
    if (surface == Audit.Surface.EXEMPT) {
      types.forEach(this::noteUntypedSurface);
    }
    this.reflection =
        new Reflection(types, survey.ofProduct.with(survey.ofTests), inheritance, this::placeOf);
    this.reflectionOfProduct =
        Suppliers.memoize(() ->
            new Reflection(
                types.stream().filter(type -> !survey.isTest(type.assembly())).toList(),
                survey.ofProduct,
                inheritance,
                this::placeOf));
  }

  /** Why a declaration is not to be narrowed, whatever its known uses would allow. */
  @Nullable Ground against(Subject candidate) {
    for (Symbol twin : candidate.twins) {
      Ground ground = of(twin, OverExposed.CODE);
      ground = ground != null ? ground : reflection.groundOf(twin);
      if (ground != null) {
        return ground;
      }
    }
    if (isIdle(candidate.twins)) {
      return new Ground(Exemption.UNUSED);
    }
    return candidate.twins.stream()
            .filter(twin -> ((SourceAssembly) twin.assembly()).project().checked())
            .anyMatch(warnings::threaten)
        ? new Ground(Exemption.WARNING)
        : null;
  }

  /** Whether it may have users that the binder does not see, or is not to be reported. */
  boolean mayBeUsedUnseen(Symbol symbol, Code code) {
    if (of(symbol, code) != null || !sparesFriends(symbol, Accessibility.PRIVATE)) {
      return true;
    }
    return code.equals(Idle.TEST_ONLY)
        ? reflectionOfProduct.get().singlesOut(symbol)
        : reflection.groundOf(symbol) != null || reflection.mayUse(symbol);
  }

  /** Whether friends that are nowhere to be seen would keep all that they can reach now. */
  boolean sparesFriends(Symbol symbol, Accessibility accessibility) {
    boolean atStake =
        withUnseenFriends.contains(symbol.assembly())
            || (proxied.contains(symbol.assembly())
                && !(symbol instanceof Member member && member.kind() != Member.Kind.CONSTRUCTOR)
                && !(symbol instanceof Accessor));
    return !atStake
        || Domains.effective(symbol) == Accessibility.PRIVATE
        || accessibility.covers(Domains.meet(symbol.accessibility(), Accessibility.INTERNAL));
  }

  /** Neither an executable nor a test project has one. */
  static boolean isPublicSurface(Snapshot snapshot, Symbol symbol) {
    Project project = ((SourceAssembly) symbol.assembly()).project();
    return Domains.effective(symbol).covers(Accessibility.PROTECTED)
        && !project.executable()
        && !snapshot.solution().settingsOf(project).test();
  }

  private @Nullable Ground of(Symbol symbol, Code code) {
    Symbol named = symbol instanceof Accessor accessor ? accessor.owner() : symbol;
    if (named.origins().stream().anyMatch(part -> isGenerated(part.file()))) {
      return new Ground(Exemption.GENERATED);
    }
    if (surface == Audit.Surface.EXEMPT && isPublicSurface(snapshot, symbol)) {
      return new Ground(Exemption.PUBLIC_SURFACE);
    }
    Location shipped = promises.shipping(named);
    if (shipped != null) {
      return new Ground(Exemption.SHIPPED, shipped);
    }
    boolean external = Domains.effective(symbol).covers(Accessibility.PROTECTED);
    if (!external && !sparesFriends(symbol, Accessibility.PRIVATE)) {
      return new Ground(Exemption.UNSEEN_FRIEND);
    }
    Ground ground = Declared.groundOf(named);
    // A setter that is not public implements nothing.
    boolean shy = !symbol.equals(named) && symbol.accessibility() != Accessibility.PUBLIC;
    Exemption inherited = inheritance.exemptionOf(named);
    inherited = shy && inherited == Exemption.INHERITANCE ? null : inherited;
    ground = ground != null || inherited == null ? ground : new Ground(inherited);
    ground =
        ground != null || !promises.isSuppressed(named, code)
            ? ground
            : new Ground(Exemption.ATTRIBUTE);
    ground = ground != null ? ground : survey.unseen.groundOf(named);
    Location retyped = named instanceof Member member ? survey.retypedUseOf(member) : null;
    return ground != null || retyped == null ? ground : new Ground(Exemption.UNSEEN_CODE, retyped);
  }

  /** The next run of a T4 template would undo the change. */
  private boolean isGenerated(SourceFile file) {
    return generated.computeIfAbsent(
        file.path(),
        path -> {
          String name = String.valueOf(path.getFileName());
          return snapshot.views(path).stream().anyMatch(FileView::isGenerated)
              || Files.exists(
                  path.resolveSibling(
                      name.substring(0, Math.max(0, name.lastIndexOf('.'))) + ".tt"));
        });
  }

  private boolean isIdle(List<Symbol> twins) {
    List<Need> needs = Lists.transform(twins, survey::needOf);
    if (needs.stream().allMatch(need -> need.uses() == 0)) {
      return true;
    }
    if (twins.getFirst() instanceof Accessor) {
      return isIdle(Lists.transform(twins, setter -> ((Accessor) setter).owner()));
    }
    return twins.getFirst() instanceof SourceMember member
        && (member.kind() == Member.Kind.FIELD
            || (member.kind() == Member.Kind.PROPERTY
                && member.setter() != null
                && member.declaration().accessors().stream().allMatch(each -> each.body() == null)))
        && (needs.stream().allMatch(need -> need.reads().isEmpty())
            || (member.declaration().body() == null
                && needs.stream().allMatch(need -> need.writes().isEmpty())));
  }

  /** A library's users may serialize whatever it gives them as an {@code object}. */
  private void noteUntypedSurface(TypeSymbol type) {
    for (Member member : type.members()) {
      if (ValueSources.holdsObjects(member.signature().type())
          && isPublicSurface(snapshot, member)) {
        survey
            .ofProduct
            .escapes()
            .link(Escapes.Latent.UNTYPED, new Escapes.Escape(Escapes.Level.HELD, placeOf(member)));
      }
    }
  }

  private @Nullable Location placeOf(Symbol symbol) {
    return symbol.origins().stream().findFirst().flatMap(snapshot::locate).orElse(null);
  }

  private void noteFriends(SourceAssembly assembly, Set<String> seen) {
    if (assembly.project().gaps().friends() || survey.unseen.mayAddFriends(assembly)) {
      withUnseenFriends.add(assembly);
    }
    for (String friend : assembly.friendNames()) {
      if (friend.equals(PROXIES)) {
        proxied.add(assembly);
      } else if (!seen.contains(friend)) {
        withUnseenFriends.add(assembly);
      }
    }
    for (SourceFile file : assembly.files()) {
      for (Attribute attribute : file.outline().attributes()) {
        if (attribute.type().name().text().startsWith("InternalsVisibleTo")
            && attribute.arguments().stream().anyMatch(each -> !startsWithName(each.value()))) {
          withUnseenFriends.add(assembly);
        }
      }
    }
  }

  private static boolean startsWithName(Expr argument) {
    Expr first = argument;
    while (first instanceof Expr.Binary sum) {
      first = sum.left();
    }
    return first instanceof Expr.Literal;
  }
}
