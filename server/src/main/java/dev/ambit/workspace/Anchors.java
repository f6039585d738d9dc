package dev.ambit.workspace;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.ambit.binding.Consulted;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.TypeDeclaration;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names each declaration of a file in a way that outlasts edits to the others, where its marks do
 * not. So an error that links to a declaration need not be checked again for those edits.
 */
final class Anchors {
  private static final LoadingCache<SourceFile, Anchors> OF_FILE =
      CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(Anchors::new));

  private final IdentityHashMap<Node, Anchor> byNode = new IdentityHashMap<>();
  private final Map<Anchor, Integer> marks = new HashMap<>();

  /**
   * One declaration.
   *
   * @param path the namespace and the types around it
   * @param owner the name of the type that has it, or empty
   * @param rank its place among those that agree in all else
   */
  record Anchor(String path, String owner, String name, boolean isType, int rank) {
    /** Adds the keys of the changes that may move it, or the marks within it. */
    void addTo(Keys keys) {
      keys.add(Keys.lookup(name, isType ? 0 : Consulted.bitOf(owner)));
      keys.add(Keys.type(isType ? name : owner));
    }

    // A record's own methods are slow until they are compiled.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Anchor anchor
          && rank == anchor.rank
          && isType == anchor.isType
          && name.equals(anchor.name)
          && path.equals(anchor.path);
    }

    @Override
    public int hashCode() {
      return (31 * path.hashCode() + name.hashCode()) * 31 + rank;
    }
  }

  private Anchors(SourceFile file) {
    Multiset<Anchor> seen = HashMultiset.create();
    for (Section section : file.sections()) {
      section.types().forEach(type -> add(Digest.namespaceOf(section), "", type, seen));
    }
  }

  static Anchors of(SourceFile file) {
    return OF_FILE.getUnchecked(file);
  }

  /** That of a declaration, or of the one that has an accessor; null for any other node. */
  @Nullable Anchor around(Node node) {
    return byNode.get(node);
  }

  /** The mark at which its name starts; null if the file has no such declaration. */
  @Nullable Integer markOf(Anchor anchor) {
    return marks.get(anchor);
  }

  private void add(String path, String owner, Declaration declaration, Multiset<Anchor> seen) {
    boolean isType = !(declaration instanceof MemberDeclaration);
    String name =
        declaration instanceof MemberDeclaration member
            ? ChangeFinder.nameOf(member, owner)
            : declaration.name().text();
    // The digest keeps extension methods apart from their overloads, and so misses their order.
    String where = !isType && ChangeFinder.isReachedWithoutItsType(declaration) ? path + ":" : path;
    int rank = seen.add(new Anchor(where, owner, name, isType, 0), 1);
    Anchor anchor = new Anchor(where, owner, name, isType, rank);
    if (!SourceFile.isUnwritten(declaration)) {
      byNode.put(declaration, anchor);
      marks.put(anchor, declaration.name().from());
    }
    if (declaration instanceof MemberDeclaration member) {
      member.accessors().forEach(accessor -> byNode.put(accessor, anchor));
    } else if (declaration instanceof TypeDeclaration type) {
      String holder = type.kind() == TypeDeclaration.Kind.EXTENSION ? owner : name;
      String inner = path + "/" + name;
      type.members().forEach(member -> add(inner, holder, member, seen));
    }
  }
}
