package dev.ambit.binding;

import com.google.common.base.Suppliers;
import dev.ambit.access.Site;
import dev.ambit.project.Project;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Resolver;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceHost;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.syntax.Using;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one assembly can see: its namespaces, its usings and its core library. Shared between
 * threads.
 */
public final class Environment implements Resolver {
  private final Assembly assembly;
  private final List<SourceAssembly.Reference> references;
  private final @Nullable Project project;
  private final Supplier<MergedNamespace> global = Suppliers.memoize(this::mergeGlobal);
  private final Supplier<Imports> globalImports = Suppliers.memoize(this::readGlobalImports);
  private final Map<Section, NamespaceScope> scopes = new ConcurrentHashMap<>();
  final Map<Member, Found> overridden = new ConcurrentHashMap<>();
  private final @Nullable Type[] core = new Type[Known.values().length];
  private final TypeNames silent = new TypeNames(this, Recorder.NONE);

  public Environment(SourceAssembly assembly) {
    this(assembly, assembly.references(), assembly.project());
  }

  private Environment(
      Assembly assembly, List<SourceAssembly.Reference> references, @Nullable Project project) {
    this.assembly = assembly;
    this.references = references;
    this.project = project;
  }

  /** The resolver of a library that is described in source. */
  public static Resolver forLibrary(SourceHost library) {
    return new Environment(library, library.references(), null);
  }

  static Environment of(SourceAssembly assembly) {
    return (Environment) assembly.resolver();
  }

  @Override
  public Type inMember(
      TypeSyntax syntax, Section section, TypeSymbol type, List<TypeParameter> typeParameters) {
    return silent.type(syntax, new Context(scope(section), Site.in(type), false, typeParameters));
  }

  @Override
  public Type inHeader(TypeSyntax syntax, Section section, TypeSymbol type) {
    return silent.type(syntax, new Context(scope(section), Site.in(type), true, List.of()));
  }

  @Override
  public Type inBaseList(TypeSyntax syntax, Section section, TypeSymbol type) {
    return new BaseLists(silent, this, Recorder.NONE)
        .bind(syntax, new Context(scope(section), Site.in(type), true, List.of()));
  }

  @Override
  public Type attributeClass(
      TypeSyntax.Named name, Section section, @Nullable TypeSymbol container) {
    Context context = new Context(scope(section), new Site(assembly, container), false, List.of());
    return silent.type(Attributes.className(name, this, context), context);
  }

  @Override
  public boolean mayBeAlias(String name, Section section) {
    return scope(section).alias(name) != null || scope(section).alias(name + "Attribute") != null;
  }

  @Override
  public Type library(String namespace, String name) {
    MergedNamespace holder = global().descend(namespace);
    List<TypeSymbol> types = holder == null ? List.of() : holder.types(name);
    return types.isEmpty() ? new Type.Unknown(name) : types.getFirst().selfType();
  }

  @Override
  public Type core(Known known, List<Type> arguments) {
    Type type = core(known);
    return type instanceof NamedType named ? named.definition().with(arguments) : type;
  }

  /** For a generic type, its definition's own view of itself. */
  @SuppressWarnings(
      "EnumOrdinal") // An array is the one table that racing threads may fill unlocked.
  Type core(Known known) {
    Type type = core[known.ordinal()];
    if (type == null) {
      type = findCore(known);
      core[known.ordinal()] = type;
    }
    return type;
  }

  private Type findCore(Known known) {
    MergedNamespace namespace = global().descend(known.namespace());
    Type found = new Type.Unknown(known.typeName());
    for (TypeSymbol type :
        namespace == null ? List.<TypeSymbol>of() : namespace.types(known.typeName())) {
      if (type.known() == known && (found instanceof Type.Unknown || !type.isInWorkspace())) {
        found = type.selfType();
        if (type.isPublicEverywhere()) {
          break;
        }
      }
    }
    return found;
  }

  @Override
  public @Nullable String constantText(Expr expression, Section section) {
    return assembly instanceof SourceAssembly source
        ? Constants.text(expression, source, section)
        : null;
  }

  @Override
  public @Nullable TypeParameter inheritedParameter(Member method, int index) {
    Found base = baseOf(method);
    return base == null ? null : base.member().typeParameters().get(index);
  }

  private static @Nullable Found baseOf(Member method) {
    return method.is(Trait.EXPLICIT) ? Overrides.implemented(method) : Overrides.overridden(method);
  }

  @Override
  public List<Type> inheritedConstraints(Member method, int index) {
    Found base = baseOf(method);
    if (base == null) {
      return List.of(Type.UNKNOWN);
    }
    List<Type> constraints = new ArrayList<>();
    for (Type constraint : base.member().typeParameters().get(index).constraints()) {
      constraints.add(Overrides.inTermsOf(method, base.member(), base.owner(), constraint));
    }
    return List.copyOf(constraints);
  }

  Assembly assembly() {
    return assembly;
  }

  Project.Gaps gaps() {
    return project == null ? Project.Gaps.NONE : project.gaps();
  }

  /** The C# version times ten. */
  int languageVersion() {
    return project == null ? Integer.MAX_VALUE : project.languageVersion();
  }

  /** Resolves types and records nothing. */
  TypeNames silent() {
    return silent;
  }

  MergedNamespace global() {
    return global.get();
  }

  Imports globalImports() {
    return globalImports.get();
  }

  /** The root that an {@code extern alias} names; null if no reference has that alias. */
  @Nullable MergedNamespace aliased(String alias) {
    List<Assembly.Namespace> roots = roots(alias);
    return roots.isEmpty() ? null : new MergedNamespace("", roots);
  }

  NamespaceScope scope(Section section) {
    NamespaceScope scope = scopes.get(section);
    if (scope == null) {
      Section parent = section.parent();
      scope = NamespaceScope.of(this, section, parent == null ? null : scope(parent));
      scope = Objects.requireNonNullElse(scopes.putIfAbsent(section, scope), scope);
    }
    return scope;
  }

  /** Drops what is remembered of the names in a file, which is of little use once it is checked. */
  public static void forget(SourceAssembly assembly, SourceFile file) {
    file.sections().forEach(of(assembly).scopes::remove);
  }

  private MergedNamespace mergeGlobal() {
    List<Assembly.Namespace> roots = roots("global");
    roots.addFirst(assembly.root());
    return new MergedNamespace("", roots);
  }

  private List<Assembly.Namespace> roots(String alias) {
    List<Assembly.Namespace> roots = new ArrayList<>();
    for (SourceAssembly.Reference reference : references) {
      if (reference.aliases().isEmpty()
          ? alias.equals("global")
          : reference.aliases().contains(alias)) {
        roots.add(reference.assembly().root());
      }
    }
    return roots;
  }

  private Imports readGlobalImports() {
    List<Using> usings = new ArrayList<>();
    List<String> externAliases = new ArrayList<>();
    if (assembly instanceof SourceAssembly source) {
      for (Project.GlobalUsing using : source.project().usings()) {
        usings.add(Imports.directive(using));
      }
      for (SourceFile file : source.files()) {
        for (Using using : file.outline().root().usings()) {
          if (using.global()) {
            usings.add(using);
            externAliases.addAll(file.outline().root().externAliases());
          }
        }
      }
    }
    return new Imports(
        this, usings, NamespaceScope.bare(this, null, global(), externAliases, null));
  }
}
