package dev.ambit.workspace;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.ambit.markup.MarkupFile;
import dev.ambit.project.Project;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Directive;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.NamespaceDeclaration;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.syntax.TypeDeclaration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a file's {@code #if}s leave open where they test a symbol whose value is not known.
 *
 * @param declarations one stands outside any body, so that the whole file is in doubt
 * @param bodies the offsets at which the bodies start that hold one
 */
record Undecided(boolean declarations, Set<Integer> bodies) {
  static final Undecided NOTHING = new Undecided(false, Set.of());
  static final Undecided EVERYTHING = new Undecided(true, Set.of());

  static Undecided in(SyntaxFile syntax, Project.Gaps gaps) {
    Set<String> symbols = new HashSet<>();
    for (String symbol : gaps.defines().isEmpty() ? Set.<String>of() : syntax.testedSymbols()) {
      if (gaps.doubts(symbol)) {
        symbols.add(symbol);
      }
    }
    if (symbols.isEmpty()) {
      return NOTHING;
    }
    if (syntax instanceof MarkupFile) {
      // The body that renders it spans the file, so no place tells what is a declaration.
      return EVERYTHING;
    }
    TreeMap<Integer, Integer> spans = new TreeMap<>();
    addBodies(syntax, syntax.outline().root(), spans);
    Set<Integer> bodies = new HashSet<>();
    Deque<Group> open = new ArrayDeque<>();
    for (Directive directive : syntax.directives()) {
      if (directive.kind() == Directive.Kind.IF) {
        open.push(new Group(directive.start()));
      }
      if (open.isEmpty() || !directive.kind().isConditional()) {
        continue;
      }
      Group group = open.element();
      group.undecided |= !directive.skipped() && names(directive.argument(), symbols);
      if (directive.kind() == Directive.Kind.ENDIF && open.pop().undecided) {
        Map.Entry<Integer, Integer> body = spans.floorEntry(group.start);
        if (body == null || body.getValue() < directive.end()) {
          return EVERYTHING;
        }
        bodies.add(body.getKey());
      }
    }
    return open.isEmpty() ? new Undecided(false, bodies) : EVERYTHING;
  }

  /** From an {@code #if} to its {@code #endif}. */
  private static final class Group {
    final int start;
    boolean undecided;

    Group(int start) {
      this.start = start;
    }
  }

  /** Whether the unit whose body starts there is in doubt. A header has the offset zero. */
  boolean covers(int bodyStart) {
    return declarations || bodies.contains(bodyStart);
  }

  private static boolean names(String condition, Set<String> symbols) {
    for (String word :
        Splitter.on(CharMatcher.anyOf("()!&|=").or(CharMatcher.whitespace())).split(condition)) {
      if (symbols.contains(word)) {
        return true;
      }
    }
    return false;
  }

  private static void addBodies(
      SyntaxFile syntax, NamespaceDeclaration namespace, Map<Integer, Integer> spans) {
    for (NamespaceDeclaration inner : namespace.namespaces()) {
      addBodies(syntax, inner, spans);
    }
    for (TypeDeclaration type : namespace.types()) {
      addBodies(syntax, type, spans);
    }
  }

  private static void addBodies(
      SyntaxFile syntax, Declaration declaration, Map<Integer, Integer> spans) {
    if (declaration instanceof TypeDeclaration type) {
      for (Declaration member : type.members()) {
        addBodies(syntax, member, spans);
      }
    } else if (declaration instanceof MemberDeclaration member) {
      add(syntax, member.body(), spans);
      for (AccessorDeclaration accessor : member.accessors()) {
        add(syntax, accessor.body(), spans);
      }
    }
  }

  private static void add(SyntaxFile syntax, @Nullable Body body, Map<Integer, Integer> spans) {
    if (body != null) {
      spans.put(syntax.start(body), syntax.end(body));
    }
  }
}
