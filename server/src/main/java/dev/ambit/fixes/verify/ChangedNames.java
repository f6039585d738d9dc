package dev.ambit.fixes.verify;

import com.google.common.collect.ImmutableSet;
import dev.ambit.binding.Unit;
import dev.ambit.fixes.edit.Words;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The names of the declarations that some edits touch: only these can come to mean another thing.
 */
final class ChangedNames {
  /** Past this many, searching for each costs more than it saves. */
  private static final int MAX_NAMES = 40;

  /** The language calls these without their being written. */
  private static final ImmutableSet<String> IMPLIED =
      ImmutableSet.of(
          "Add",
          "Cast",
          "Count",
          "Current",
          "Deconstruct",
          "Dispose",
          "DisposeAsync",
          "GetAsyncEnumerator",
          "GetAwaiter",
          "GetEnumerator",
          "GetPinnableReference",
          "GetResult",
          "GroupBy",
          "GroupJoin",
          "IsCompleted",
          "Join",
          "Length",
          "MoveNext",
          "MoveNextAsync",
          "OrderBy",
          "OrderByDescending",
          "Select",
          "SelectMany",
          "Slice",
          "ThenBy",
          "ThenByDescending",
          "Where");

  private static final String ATTRIBUTE = "Attribute";

  private final Set<String> names = new HashSet<>();
  private final Set<String> constructed = new HashSet<>();
  private boolean implied;
  private boolean operators;
  private boolean everything;

  /** Adds the declarations that these stretches of a file touch. */
  void add(FileView view, List<Span> spans) {
    for (Span span : spans) {
      // What is appended to a file is judged on the other side, where it has text.
      boolean placed = span.length() == 0 && span.start() == view.text().length();
      for (Unit unit : view.unitsMeeting(span)) {
        if (unit instanceof Unit.MemberHeader header
            && meet(view.span(header.declaration()), span)) {
          placed = true;
          if (!comesWithItsType(view, header.member().container(), span)) {
            add(header.member());
          }
        } else if (unit instanceof Unit.TypeHeader header
            && meet(view.span(header.declaration()), span)) {
          placed = true;
          if (span.start() <= view.span(header.declaration().block()).start()) {
            add(header.type());
          }
        }
      }
      // An assembly's attribute may be a grant, even where it touches the first type.
      everything |=
          !placed
              || view.syntax().outline().attributes().stream()
                  .anyMatch(each -> meet(view.span(each), span));
    }
  }

  void addEverything() {
    everything = true;
  }

  /** Whether the symbol, a namesake of it, or a type around it may have been edited. */
  boolean include(Symbol symbol) {
    TypeSymbol container = symbol.container();
    if (container == null) {
      return everything || names.contains(symbol.name());
    }
    boolean own =
        symbol.name().equals(Member.CONSTRUCTOR)
            ? constructed.contains(container.name())
            : names.contains(symbol.name());
    return own || include(container);
  }

  /** Whether code that spells none of the names may be affected too. */
  boolean reachAnywhere() {
    return implied || reachAnyUnit();
  }

  /** Whether even code that looks up none of the names must be compared. */
  boolean reachAnyUnit() {
    return everything || operators || names.size() > MAX_NAMES;
  }

  /** Whether any is among the names that a unit looked up, be they written or implied. */
  boolean anyIn(Set<String> lookedUp) {
    return !Collections.disjoint(lookedUp, names) || !Collections.disjoint(lookedUp, constructed);
  }

  List<Integer> offsetsIn(String text) {
    List<Integer> offsets = new ArrayList<>();
    for (String name : names) {
      offsets.addAll(Words.offsetsIn(text, name));
    }
    return offsets;
  }

  private void add(Symbol symbol) {
    String name = symbol.name();
    names.add(name);
    if (symbol instanceof Member member) {
      if (member.kind() == Member.Kind.CONSTRUCTOR) {
        constructed.add(member.container().name());
      }
      operators |= member.kind() == Member.Kind.OPERATOR;
      implied |=
          switch (member.kind()) {
            case CONSTRUCTOR, INDEXER -> true;
            default -> IMPLIED.contains(name);
          };
    } else if (name.endsWith(ATTRIBUTE)) {
      names.add(name.substring(0, name.length() - ATTRIBUTE.length()));
    }
    if (symbol instanceof TypeSymbol type && type.is(Trait.STATIC)) {
      // Extensions are reached without naming their class.
      type.members().forEach(this::add);
    }
  }

  /** The members of a type that comes or goes as a whole are reached only through its name. */
  private static boolean comesWithItsType(FileView view, TypeSymbol type, Span span) {
    if (type.origins().size() != 1) {
      return false;
    }
    Span whole = view.span(type.origins().getFirst().declaration());
    return span.start() <= whole.start() && whole.end() <= span.end();
  }

  private static boolean meet(Span a, Span b) {
    return a.start() <= b.end() && b.start() <= a.end();
  }
}
