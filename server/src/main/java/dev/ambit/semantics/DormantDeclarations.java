package dev.ambit.semantics;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.NamespaceDeclaration;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a symbol's other declarations, and its overrides, in branches that no target compiles, such
 * as those of another configuration. They have no symbols, so they are known by their spelling.
 */
public final class DormantDeclarations {
  private final Snapshot snapshot;
  private final Map<String, List<InactiveCode.Reading>> readings = new HashMap<>();

  /**
   * The modifiers of one.
   *
   * @param abroad it is an override in an assembly that does not see the base's internals
   */
  public record Found(Path file, SyntaxFile syntax, Modifiers modifiers, boolean abroad) {}

  /** A declaration, and the type around it. */
  private record Placed(@Nullable TypeDeclaration outer, Declaration declaration) {}

  public DormantDeclarations(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  public List<Found> of(Symbol symbol) {
    Symbol declared = symbol instanceof Accessor accessor ? accessor.owner() : symbol;
    if (declared.origins().isEmpty()
        || !(declared.origins().getFirst().declaration() instanceof Declaration model)) {
      return List.of();
    }
    boolean isRoot = OverrideChains.isVirtual(declared) && !declared.is(Trait.OVERRIDE);
    Symbol home = Objects.requireNonNullElse(declared.container(), declared);
    List<Found> found = new ArrayList<>(0);
    for (Path file :
        isRoot
            ? Semantics.of(snapshot).sources()
            : ImmutableSet.copyOf(Lists.transform(home.origins(), each -> each.file().path()))) {
      List<FileView> views = snapshot.views(file);
      if (views.isEmpty() || views.getFirst().syntax().inactiveRegions().isEmpty()) {
        continue;
      }
      String word = declared.name().equals(Member.INDEXER) ? "this" : model.name().text();
      for (InactiveCode.Reading reading :
          readings.computeIfAbsent(file + " " + word, _ -> InactiveCode.around(views, word))) {
        Placed other = declaredAt(reading);
        boolean overrides = other != null && isRoot && overrides(other, (Member) declared);
        Modifiers modifiers =
            other != null
                    && other.declaration().name().text().equals(model.name().text())
                    && (overrides || restates(other, declared, model))
                    && isAlike(other.declaration(), reading.syntax(), model, declared)
                ? modifiersOf(other.declaration(), symbol)
                : null;
        if (modifiers != null) {
          boolean abroad =
              views.stream()
                  .allMatch(view ->
                      !view.assembly().name().equals(declared.assembly().name())
                          && declared.assembly().befriends(view.assembly()) == Truth.NO);
          found.add(new Found(file, reading.syntax(), modifiers, overrides && abroad));
        }
      }
    }
    return List.copyOf(found);
  }

  /** The same declaration, as another branch has it. One that says otherwise means to. */
  private static boolean restates(Placed other, Symbol symbol, Declaration model) {
    TypeSymbol container = symbol.container();
    return Objects.equals(
            container == null ? null : container.name(),
            other.outer() == null ? null : other.outer().name().text())
        && Accessibility.writtenIn(other.declaration().modifiers())
            == Accessibility.writtenIn(model.modifiers());
  }

  private boolean overrides(Placed other, Member root) {
    if (other.outer() == null || !other.declaration().modifiers().has(Modifier.OVERRIDE)) {
      return false;
    }
    Set<String> heirs =
        new HashSet<>(
            Lists.transform(Semantics.of(snapshot).subtypesOf(root.container()), Symbol::name));
    return heirs.contains(other.outer().name().text())
        || other.outer().bases().stream()
            .anyMatch(base ->
                base instanceof TypeSyntax.Named named
                    && (heirs.contains(named.name().text())
                        || named.name().text().equals(root.container().name())));
  }

  /**
   * Parameter types are compared only where an overload could be meant, since branches vary them.
   */
  private boolean isAlike(Declaration other, SyntaxFile syntax, Declaration model, Symbol symbol) {
    if (!(other instanceof MemberDeclaration member && model instanceof MemberDeclaration wanted)) {
      return other instanceof TypeDeclaration type
          && model instanceof TypeDeclaration same
          && type.typeParameters().size() == same.typeParameters().size();
    }
    int count = wanted.parameters().size();
    boolean overloaded =
        ((Member) symbol)
            .container().members(symbol.name()).stream()
                .anyMatch(
                    each -> !each.equals(symbol) && each.signature().parameters().size() == count);
    SyntaxFile own = snapshot.view(symbol.origins().getFirst().file()).orElseThrow().syntax();
    return member.kind() == wanted.kind()
        && member.parameters().size() == count
        && (!overloaded || parameterTypes(member, syntax).equals(parameterTypes(wanted, own)));
  }

  private static List<String> parameterTypes(MemberDeclaration member, SyntaxFile syntax) {
    return Lists.transform(
        member.parameters(),
        each ->
            each.type() == null
                ? ""
                : CharMatcher.anyOf(" \t?")
                    .removeFrom(
                        syntax
                            .text()
                            .substring(syntax.start(each.type()), syntax.end(each.type()))));
  }

  private static @Nullable Modifiers modifiersOf(Declaration declaration, Symbol symbol) {
    if (!(symbol instanceof Accessor accessor)) {
      return declaration.modifiers();
    }
    return ((MemberDeclaration) declaration)
        .accessors().stream()
            .filter(each ->
                (each.kind() == AccessorDeclaration.Kind.GET)
                    == (accessor.kind() == Accessor.Kind.GET))
            .map(AccessorDeclaration::modifiers)
            .findFirst()
            .orElse(null);
  }

  private static @Nullable Placed declaredAt(InactiveCode.Reading reading) {
    Deque<Placed> left = new ArrayDeque<>();
    Traverser.forTree(NamespaceDeclaration::namespaces)
        .breadthFirst(reading.syntax().outline().root())
        .forEach(space -> space.types().forEach(type -> left.add(new Placed(null, type))));
    while (!left.isEmpty()) {
      Placed next = left.remove();
      if (reading.syntax().start(next.declaration().name()) == reading.offset()) {
        return next;
      }
      if (next.declaration() instanceof TypeDeclaration type) {
        type.members().forEach(member -> left.add(new Placed(type, member)));
      }
    }
    return null;
  }
}
