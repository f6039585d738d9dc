package dev.ambit.semantics;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import dev.ambit.project.Project;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.syntax.Using;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The index of who derives from whom. An edit that changes no outline keeps it. */
final class Subtypes {
  /**
   * The declarations that list each name among their bases. It holds only syntax, so a key can go.
   */
  private static final LoadingCache<SourceAssembly, ListMultimap<String, Nest>> HEIRS =
      CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(Subtypes::index));

  /** A type's declaration, and those around it. */
  private record Nest(Section section, @Nullable Nest outer, TypeDeclaration declaration) {
    SourceType symbol(SourceAssembly assembly) {
      return outer == null
          ? assembly.typeOf(section, declaration)
          : SourceAssembly.among(
              outer.symbol(assembly).nestedTypes(declaration.name().text()), section, declaration);
    }
  }

  private Subtypes() {}

  static Iterable<TypeSymbol> below(TypeSymbol ancestor, List<SourceAssembly> assemblies) {
    SuccessorsFunction<TypeSymbol> heirs =
        type ->
            FluentIterable.from(type.is(Trait.SEALED) ? List.<SourceAssembly>of() : assemblies)
                .transformAndConcat(assembly -> candidates(type, assembly))
                .filter(heir -> Hierarchy.inherits(heir, ancestor) == Truth.YES);
    return Iterables.skip(Traverser.forGraph(heirs).breadthFirst(ancestor), 1);
  }

  private static List<TypeSymbol> candidates(TypeSymbol base, SourceAssembly assembly) {
    return Lists.transform(
        HEIRS.getUnchecked(assembly).get(base.name()), nest -> nest.symbol(assembly));
  }

  private static ListMultimap<String, Nest> index(SourceAssembly assembly) {
    ListMultimap<String, Nest> heirs = ArrayListMultimap.create();
    SetMultimap<String, String> aliases = LinkedHashMultimap.create();
    for (Project.GlobalUsing using : assembly.project().usings()) {
      aliases.put(using.alias(), using.target().replaceFirst("<.*", "").replaceFirst(".*[.:]", ""));
    }
    for (SourceFile file : assembly.files()) {
      for (Section section : file.sections()) {
        section.types().forEach(each -> index(new Nest(section, null, each), heirs));
        for (Using using : section.declaration().usings()) {
          if (using.alias() != null && using.target() instanceof TypeSyntax.Named target) {
            aliases.put(using.alias().text(), target.name().text());
          }
        }
      }
    }
    aliases.forEach((alias, target) -> heirs.putAll(target, List.copyOf(heirs.get(alias))));
    return ImmutableListMultimap.copyOf(heirs);
  }

  private static void index(Nest nest, ListMultimap<String, Nest> heirs) {
    for (TypeSyntax base : nest.declaration().bases()) {
      if (base instanceof TypeSyntax.Named named) {
        heirs.put(named.name().text(), nest);
      }
    }
    for (Declaration member : nest.declaration().members()) {
      if (member instanceof TypeDeclaration inner
          && inner.kind() != TypeDeclaration.Kind.EXTENSION) {
        index(new Nest(nest.section(), nest, inner), heirs);
      }
    }
  }
}
