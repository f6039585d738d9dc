package dev.ambit.semantics.conventions;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeSyntax;
import java.util.HashSet;
import java.util.Set;

/** What the outlines of a file, or of a whole project, say about frameworks. It holds no symbol. */
final class Clues {
  /** A file outlives the edits to others, so a trial reads only what it changed. */
  private static final LoadingCache<SourceFile, Clues> OF_FILE =
      CacheBuilder.newBuilder()
          .weakKeys()
          .build(CacheLoader.from((SourceFile file) -> new Clues(file)));

  private static final LoadingCache<SourceAssembly, Clues> OF_PROJECT =
      CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(Clues::merge));

  private final Set<String> imported = new HashSet<>();

  /** From a name to the attributes and generic bases that have it among their arguments. */
  private final SetMultimap<String, String> namers = HashMultimap.create();

  private Clues() {}

  private Clues(SourceFile file) {
    file.outline().attributes().forEach(this::read);
    for (Section section : file.sections()) {
      imported.add(String.join(".", section.declaration().name()));
      section.declaration().usings().forEach(using -> imported.add(dotted(using.target())));
      section.types().forEach(this::read);
    }
    namers.values().removeIf(namer -> !ConventionTable.BUILT_IN.mayName(namer));
  }

  /** Those of all its files. */
  static Clues of(SourceAssembly assembly) {
    return OF_PROJECT.getUnchecked(assembly);
  }

  private static Clues merge(SourceAssembly assembly) {
    Clues all = new Clues();
    assembly.project().usings().forEach(using -> all.imported.add(using.target()));
    for (SourceFile file : assembly.files()) {
      Clues own = OF_FILE.getUnchecked(file);
      all.imported.addAll(own.imported);
      all.namers.putAll(own.namers);
    }
    return all;
  }

  boolean imports(ConventionTable.Framework framework) {
    return imported.stream().anyMatch(framework::owns);
  }

  Set<String> namersOf(String name) {
    return namers.get(name);
  }

  private void read(Declaration declaration) {
    declaration.attributes().forEach(this::read);
    if (declaration instanceof MemberDeclaration member) {
      member.parameters().forEach(parameter -> parameter.attributes().forEach(this::read));
    } else if (declaration instanceof TypeDeclaration type) {
      type.members().forEach(this::read);
      for (TypeSyntax base : type.bases()) {
        if (base instanceof TypeSyntax.Named named) {
          named.arguments().forEach(argument -> note(argument, named.name().text()));
        }
      }
    }
  }

  private void read(Attribute attribute) {
    String name = WrittenAttribute.nameOf(attribute);
    attribute.type().arguments().forEach(argument -> note(argument, name));
    attribute.arguments().forEach(argument -> note(argument.value(), name));
    attribute.assignments().forEach(argument -> note(argument.value(), name));
  }

  private void note(Node node, String namer) {
    if (node instanceof Name name) {
      namers.put(name.text(), namer);
    } else if (node instanceof Expr.Literal literal) {
      namers.put(literal.value(), namer);
    } else {
      Nodes.forEachChild(node, child -> note(child, namer));
    }
  }

  private static String dotted(TypeSyntax type) {
    if (!(type instanceof TypeSyntax.Named named)) {
      return "";
    }
    return (named.qualifier() == null ? "" : dotted(named.qualifier()) + ".") + named.name().text();
  }
}
