package dev.ambit.binding;

import dev.ambit.access.Site;
import dev.ambit.project.Project;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Recursive;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.syntax.Using;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One list of using directives, resolved when first needed. */
final class Imports {
  private final Environment environment;
  private final List<Using> usings;
  private final Context context;
  private final Map<String, Recursive<Value>> aliases = new HashMap<>();
  private final Recursive<Resolved<MergedNamespace>> namespaces =
      new Recursive<>(this::readNamespaces, new Resolved<>(List.of(), List.of("")));
  private final Recursive<Resolved<NamedType>> statics =
      new Recursive<>(this::readStatics, new Resolved<>(List.of(), List.of("")));

  /** What resolved, and the names of what did not. */
  private record Resolved<T>(List<T> targets, List<String> unresolved) {}

  /**
   * @param outside the scope without these usings, in which their targets are resolved
   */
  Imports(Environment environment, List<Using> usings, NamespaceScope outside) {
    this.environment = environment;
    this.usings = usings;
    this.context = new Context(outside, new Site(environment.assembly(), null), false, List.of());
    for (Using using : usings) {
      if (using.alias() != null) {
        aliases.put(
            using.alias().text(),
            new Recursive<>(() -> target(using), new Value.OfType(Type.UNKNOWN, false)));
      }
    }
  }

  /** A using of the project file, as if it were written. Type arguments make it unresolvable. */
  static Using directive(Project.GlobalUsing using) {
    String rest =
        using.target().startsWith("global::")
            ? using.target().substring("global::".length())
            : using.target();
    TypeSyntax.Named name = null;
    for (int start = 0; name == null || start > 0; ) {
      int dot = rest.indexOf('.', start);
      name =
          new TypeSyntax.Named(
              name,
              null,
              new Name(rest.substring(start, dot < 0 ? rest.length() : dot).strip(), 0, 0),
              List.of(),
              0,
              0);
      start = dot + 1;
    }
    return new Using(
        true,
        using.isStatic(),
        using.alias().isEmpty() ? null : new Name(using.alias(), 0, 0),
        name,
        0,
        0);
  }

  /** The type or namespace that an alias stands for; null if there is no such alias. */
  @Nullable Value alias(String name) {
    Recursive<Value> alias = aliases.get(name);
    return alias == null ? null : alias.get();
  }

  List<MergedNamespace> namespaces() {
    return namespaces.get().targets;
  }

  List<NamedType> statics() {
    return statics.get().targets;
  }

  /** Whether every using resolved, so that no extension can come from elsewhere. */
  boolean allResolved() {
    for (MergedNamespace namespace : namespaces()) {
      if (!namespace.listsAllExtensions()) {
        return false;
      }
    }
    return namespaces.get().unresolved.isEmpty() && statics.get().unresolved.isEmpty();
  }

  /**
   * Adds the names of the imported namespaces and types that may hold types which are not known.
   */
  void addUnseen(List<String> unseen) {
    unseen.addAll(namespaces.get().unresolved);
    unseen.addAll(statics.get().unresolved);
    for (MergedNamespace namespace : namespaces()) {
      if (!namespace.listsAllTypes()) {
        unseen.add(namespace.name());
      }
    }
  }

  private static String spelling(TypeSyntax syntax) {
    if (!(syntax instanceof TypeSyntax.Named named)) {
      return "";
    }
    return (named.qualifier() == null ? "" : spelling(named.qualifier()) + ".")
        + named.name().text();
  }

  /** Whether every static member of that name that these usings bring is known. */
  boolean listsStatics(String name) {
    for (NamedType type : statics()) {
      if (type.definition().mayHaveUnlisted(name)) {
        return false;
      }
    }
    return statics.get().unresolved.isEmpty();
  }

  /**
   * Whether answers about that name are final, rather than given in the midst of resolving these
   * usings.
   */
  boolean settled(String name) {
    Recursive<Value> alias = aliases.get(name);
    return alias != null ? alias.settled() : namespaces.settled() && statics.settled();
  }

  private Value target(Using using) {
    return environment.silent().typeOrNamespace(using.target(), context);
  }

  private Resolved<MergedNamespace> readNamespaces() {
    List<MergedNamespace> found = new ArrayList<>();
    List<String> unresolved = new ArrayList<>();
    for (Using using : usings) {
      if (using.alias() == null && !using.isStatic()) {
        if (!(target(using) instanceof Value.OfNamespace target)) {
          unresolved.add(spelling(using.target()));
        } else if (!found.contains(target.namespace())) {
          found.add(target.namespace());
        }
      }
    }
    return new Resolved<>(found, unresolved);
  }

  private Resolved<NamedType> readStatics() {
    List<NamedType> found = new ArrayList<>();
    List<String> unresolved = new ArrayList<>();
    for (Using using : usings) {
      if (using.alias() == null && using.isStatic()) {
        if (target(using).type() instanceof NamedType type) {
          found.add(type);
        } else {
          unresolved.add(spelling(using.target()));
        }
      }
    }
    return new Resolved<>(found, unresolved);
  }
}
