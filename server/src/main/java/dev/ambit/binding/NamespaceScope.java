package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Reason;
import dev.ambit.access.Site;
import dev.ambit.symbols.ExtensionSet;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.NamespaceDeclaration;
import dev.ambit.syntax.Using;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One namespace around some code, with the usings written at that level. Section 7.8 of the C#
 * standard.
 */
final class NamespaceScope {
  private final Environment environment;
  private final @Nullable NamespaceScope parent;
  private final MergedNamespace namespace;
  private final List<String> externAliases;
  private final List<Imports> imports;
  private final @Nullable SourceFile file;
  private final Map<String, Meaning> meanings = new ConcurrentHashMap<>();
  private final Map<String, List<ExtensionGroup>> extensions = new ConcurrentHashMap<>();

  /**
   * What a name means at this level or further out. All may be null.
   *
   * @param value a namespace, an alias's target, or an unknown type if the name is ambiguous
   * @param type a reachable type, to be given its arguments
   * @param refused the nearest namesake that is out of reach
   * @param twin another type of that name, where a grant is why both can be seen
   * @param depth how many levels out the value or type was found
   */
  record Meaning(
      @Nullable Value value,
      @Nullable Hit type,
      @Nullable Hit refused,
      @Nullable Hit twin,
      int depth) {
    Meaning(@Nullable Value value, @Nullable Hit type, @Nullable Hit refused, int depth) {
      this(value, type, refused, null, depth);
    }

    static final Meaning NOTHING = new Meaning(null, null, null, Integer.MAX_VALUE);

    boolean exists() {
      return value != null || type != null;
    }
  }

  private NamespaceScope(
      Environment environment,
      @Nullable NamespaceScope parent,
      MergedNamespace namespace,
      List<String> externAliases,
      List<Imports> imports,
      @Nullable SourceFile file) {
    this.environment = environment;
    this.parent = parent;
    this.namespace = namespace;
    this.externAliases = externAliases;
    this.imports = imports;
    this.file = file;
  }

  static NamespaceScope bare(
      Environment environment,
      @Nullable NamespaceScope parent,
      MergedNamespace namespace,
      List<String> externAliases,
      @Nullable SourceFile file) {
    return new NamespaceScope(environment, parent, namespace, externAliases, List.of(), file);
  }

  /** {@code namespace A.B} makes two levels, and its usings belong to the inner one. */
  static NamespaceScope of(
      Environment environment, Section section, @Nullable NamespaceScope outer) {
    NamespaceDeclaration declaration = section.declaration();
    MergedNamespace namespace = outer == null ? environment.global() : outer.namespace;
    NamespaceScope parent = outer;
    for (int i = 0; i < declaration.name().size(); i++) {
      parent = i == 0 ? parent : bare(environment, parent, namespace, List.of(), section.file());
      String name = declaration.name().get(i);
      namespace =
          Objects.requireNonNullElse(namespace.child(name), new MergedNamespace(name, List.of()));
    }
    NamespaceScope outside =
        bare(environment, parent, namespace, declaration.externAliases(), section.file());
    List<Using> usings = new ArrayList<>();
    for (Using using : declaration.usings()) {
      if (!using.global()) {
        usings.add(using);
      }
    }
    List<Imports> imports = new ArrayList<>(2);
    if (!usings.isEmpty()) {
      imports.add(new Imports(environment, usings, outside));
    }
    if (outer == null) {
      imports.add(environment.globalImports());
    }
    return new NamespaceScope(
        environment, parent, namespace, declaration.externAliases(), imports, section.file());
  }

  /** The scope in which this level's own usings are resolved. */
  NamespaceScope withoutUsings() {
    return bare(environment, parent, namespace, externAliases, file);
  }

  Meaning find(String name, int arity) {
    String key = arity == 0 ? name : name + "`" + arity;
    Meaning meaning = meanings.get(key);
    if (meaning != null) {
      return meaning;
    }
    meaning = Meaning.NOTHING;
    boolean settled = true;
    int depth = 0;
    for (NamespaceScope level = this; level != null && !meaning.exists(); level = level.parent) {
      Meaning here = in(level.namespace, name, arity);
      if (!here.exists() && (!level.imports.isEmpty() || !level.externAliases.isEmpty())) {
        here = after(here, level.imported(name, arity));
        for (Imports each : level.imports) {
          settled &= each.settled(name);
        }
      }
      meaning =
          after(
              meaning,
              here.exists()
                  ? new Meaning(here.value, here.type, here.refused, here.twin, depth)
                  : here);
      depth++;
    }
    if (settled) {
      meanings.put(key, meaning);
    }
    return meaning;
  }

  private static Meaning after(Meaning earlier, Meaning later) {
    return earlier.refused == null
        ? later
        : new Meaning(later.value, later.type, earlier.refused, later.twin, later.depth);
  }

  /**
   * What a name means among the members of one namespace. The project's own type wins over a
   * reference's.
   */
  Meaning in(MergedNamespace container, String name, int arity) {
    Hit found = null;
    Hit refused = null;
    Hit twin = null;
    int ungranted = 0;
    for (TypeSymbol type : container.types(name)) {
      SourceFile home = type.localTo();
      // A global using has no one file, but may name a file type of its own, which is an error.
      if (type.arity() != arity || (home != null && file != null && home != file)) {
        continue;
      }
      Hit hit =
          new Hit(type, null, AccessRule.checkName(type, new Site(environment.assembly(), null)));
      if (hit.verdict().isDenied()) {
        refused = refused == null ? hit : refused;
      } else if (home != null) {
        return new Meaning(null, hit, null, 0);
      } else if (found == null || found.verdict().reachable() == Truth.MAYBE) {
        found = hit;
        ungranted = isGranted(hit) ? 0 : 1;
      } else if (hit.verdict().reachable() == Truth.YES
          && !type.sameAs((TypeSymbol) found.symbol())) {
        twin = twin == null || type.assembly().equals(environment.assembly()) ? hit : twin;
        ungranted += isGranted(hit) ? 0 : 1;
      }
    }
    boolean own = found != null && found.symbol().assembly().equals(environment.assembly());
    MergedNamespace child = arity == 0 && !own ? container.child(name) : null;
    if (found != null && (child == null || !isOwn(child))) {
      if (twin == null || ungranted < 2) {
        return new Meaning(null, found, null, twin, 0);
      }
      return own && !twin.symbol().assembly().equals(environment.assembly())
          ? new Meaning(null, found, null, 0)
          : unknown(name);
    }
    if (child != null) {
      return new Meaning(new Value.OfNamespace(child), null, null, 0);
    }
    return refused == null ? Meaning.NOTHING : new Meaning(null, null, refused, Integer.MAX_VALUE);
  }

  private static boolean isGranted(Hit type) {
    return type.verdict().reason() == Reason.Plain.FRIEND_ASSEMBLY;
  }

  /**
   * Whether the project's own source declares the namespace, which then wins over a reference's
   * type.
   */
  private boolean isOwn(MergedNamespace wanted) {
    return new MergedNamespace("", List.of(environment.assembly().root())).descend(wanted.name())
        != null;
  }

  /** A {@code file} type of another of the project's files that the name would mean here. */
  @Nullable Hit inOtherFile(String name, int arity) {
    for (NamespaceScope level = this; level != null; level = level.parent) {
      Hit hit = inOtherFile(level.namespace, name, arity);
      for (int i = 0; hit == null && i < level.imports.size(); i++) {
        for (MergedNamespace imported : level.imports.get(i).namespaces()) {
          hit = hit != null ? hit : inOtherFile(imported, name, arity);
        }
      }
      if (hit != null) {
        return hit;
      }
    }
    return null;
  }

  private @Nullable Hit inOtherFile(MergedNamespace container, String name, int arity) {
    for (TypeSymbol type : container.types(name)) {
      if (type.localTo() != null
          && type.arity() == arity
          && type.assembly().equals(environment.assembly())) {
        return new Hit(
            type, null, AccessRule.check(type, new Site(environment.assembly(), null), null));
      }
    }
    return null;
  }

  private static Meaning unknown(String name) {
    return new Meaning(new Value.OfType(new Type.Unknown(name), false), null, null, 0);
  }

  private Meaning imported(String name, int arity) {
    Value alias = arity == 0 ? ownAlias(name) : null;
    if (alias != null) {
      return new Meaning(alias, null, null, 0);
    }
    List<Hit> hits = new ArrayList<>();
    Hit twin = null;
    for (Imports each : imports) {
      for (MergedNamespace imported : each.namespaces()) {
        Meaning meaning =
            imported.types(name).isEmpty() ? Meaning.NOTHING : in(imported, name, arity);
        if (meaning.value instanceof Value.OfType) {
          return meaning;
        }
        twin = twin != null ? twin : meaning.twin;
        Hit hit = meaning.type != null ? meaning.type : meaning.refused;
        if (hit != null) {
          hits.add(hit);
        }
      }
      for (NamedType host : each.statics()) {
        for (TypeSymbol nested : host.definition().nestedTypes(name)) {
          if (nested.arity() == arity) {
            hits.add(
                new Hit(
                    nested,
                    host,
                    AccessRule.check(nested, new Site(environment.assembly(), null), null)));
          }
        }
      }
    }
    Hit found = null;
    Hit refused = null;
    for (Hit hit : hits) {
      if (hit.verdict().isDenied()) {
        refused = refused == null ? hit : refused;
      } else if (found != null
          && !((TypeSymbol) found.symbol()).sameAs((TypeSymbol) hit.symbol())) {
        return unknown(name);
      } else {
        found = hit;
      }
    }
    return new Meaning(null, found, refused, twin, Integer.MAX_VALUE);
  }

  private @Nullable Value ownAlias(String name) {
    for (Imports each : imports) {
      Value alias = each.alias(name);
      if (alias != null) {
        return alias;
      }
    }
    if (!externAliases.contains(name)) {
      return null;
    }
    MergedNamespace root = environment.aliased(name);
    return root == null
        ? new Value.OfType(new Type.Unknown(name), false)
        : new Value.OfNamespace(root);
  }

  /** What stands before {@code ::}. */
  @Nullable Value alias(String name) {
    if (name.equals("global")) {
      return new Value.OfNamespace(environment.global());
    }
    Value own = ownAlias(name);
    return own != null || parent == null ? own : parent.alias(name);
  }

  /**
   * The static members of that name from the nearest {@code using static} that has any, at most so
   * many levels out.
   */
  Lookup staticMembers(Lookup.Request request, int maxDepth) {
    Lookup lookup = new Lookup(request, null);
    int depth = 0;
    for (NamespaceScope level = this;
        level != null && depth++ <= maxDepth && !lookup.succeeded();
        level = level.parent) {
      for (int i = 0; i < level.imports.size(); i++) {
        for (NamedType host : level.imports.get(i).statics()) {
          lookup.addStatics(host);
        }
      }
    }
    return lookup;
  }

  /** The extensions of that name, in groups from the nearest to the furthest. */
  List<ExtensionGroup> extensions(String name) {
    List<ExtensionGroup> groups = extensions.get(name);
    if (groups != null) {
      return groups;
    }
    groups = new ArrayList<>();
    List<ExtensionSet> sets = new ArrayList<>();
    for (NamespaceScope level = this; level != null; level = level.parent) {
      addVisible(level.namespace.extensions(name), sets);
      closeGroup(sets, groups);
      for (Imports each : level.imports) {
        for (MergedNamespace importedNamespace : each.namespaces()) {
          addVisible(importedNamespace.extensions(name), sets);
        }
        for (NamedType host : each.statics()) {
          addVisible(ExtensionSet.of(host.definition().extensions(name)), sets);
        }
      }
      closeGroup(sets, groups);
    }
    groups = List.copyOf(groups);
    extensions.put(name, groups);
    return groups;
  }

  private void addVisible(ExtensionSet all, List<ExtensionSet> sets) {
    ExtensionSet visible =
        all.isSeenEverywhere()
            ? all
            : ExtensionSet.of(all.all().stream().filter(this::sees).toList());
    if (!visible.all().isEmpty()) {
      sets.add(visible);
    }
  }

  private boolean sees(Member extension) {
    SourceFile home = extension.container().localTo();
    return (home == null || home == file)
        && !AccessRule.isEmbeddedElsewhere(extension.container(), environment.assembly());
  }

  private static void closeGroup(List<ExtensionSet> sets, List<ExtensionGroup> groups) {
    if (!sets.isEmpty()) {
      groups.add(new ExtensionGroup(List.copyOf(sets)));
      sets.clear();
    }
  }

  /** Whether every using in force resolved. */
  boolean allResolved() {
    return everyImport(Imports::allResolved);
  }

  /** Whether a {@code using static} could bring a member of that name that is not known. */
  boolean mayHaveUnlistedStatic(String name) {
    return !everyImport(each -> each.listsStatics(name));
  }

  /** Whether a using, or a namespace that is only partly known, may well supply that name. */
  boolean maySupply(String name) {
    return Namesakes.in(unseen(), name);
  }

  /** The same for the name of a type that is out of reach. */
  boolean maySupplyTwin(Hit refused) {
    return !Namesakes.isProgram(refused.symbol())
        && Namesakes.ofType(unseen(), refused.symbol().name());
  }

  private List<String> unseen() {
    List<String> unseen = new ArrayList<>();
    for (NamespaceScope level = this; level != null; level = level.parent) {
      if (level.parent != null && !level.namespace.listsAllTypes()) {
        unseen.add(level.namespace.name());
      }
      for (Imports each : level.imports) {
        each.addUnseen(unseen);
      }
    }
    return unseen;
  }

  private boolean everyImport(Predicate<Imports> test) {
    for (Imports each : imports) {
      if (!test.test(each)) {
        return false;
      }
    }
    return parent == null || parent.everyImport(test);
  }
}
