package dev.ambit.semantics;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.checks.Finding;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Node;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What stands at one offset of a file: faults, a declaration, or uses. */
public final class Caret {
  private final FileView view;
  private final int offset;
  private final Unit unit;
  private final Bound bound;

  /** A declared symbol, its name, and the name or access modifier that the caret is on. */
  public record Declared(Symbol symbol, Node name, Node at) {}

  public Caret(FileView view, int offset) {
    this.view = view;
    this.offset = offset;
    this.unit = view.unitAt(offset);
    this.bound = view.bindAndKeep(unit);
  }

  /**
   * The faults whose squiggle or name is here. One whose name is here leaves out those around it.
   */
  public List<Finding> findings() {
    if (view.isDoubtful(unit)) {
      return List.of();
    }
    List<Finding> all = new ArrayList<>(view.findings(unit, bound));
    // A constructor's name is blamed for the call to its base that its body makes unwritten.
    if (unit instanceof Unit.MemberHeader header
        && header.member().kind() == Member.Kind.CONSTRUCTOR
        && header.declaration().body() != null) {
      all.addAll(
          view.findings(
              new Unit.Code(
                  header.assembly(),
                  header.section(),
                  (SourceType) header.member().container(),
                  header,
                  null,
                  header.declaration().body())));
    }
    // An accessor that is only an expression is blamed on that expression.
    if (unit instanceof Unit.Code code && code.header() != null && code.accessor() != null) {
      all.addAll(view.findings(code.header()));
    }
    // A fault of a declaration is blamed on its name, and is as much about its modifier.
    Declared declared = declared();

    List<Finding> named = new ArrayList<>();
    List<Finding> around = new ArrayList<>();
    for (Finding finding : all) {
      if (touches(finding instanceof Finding.OfUse fault ? fault.use().name() : finding.at())) {
        named.add(finding);
      } else if (touches(finding.at())
          || (declared != null
              && !(finding instanceof Finding.OfUse)
              && finding.at().from() == declared.name().from())) {
        around.add(finding);
      }
    }
    return named.isEmpty() ? around : named;
  }

  public Node touched(Finding finding) {
    if (touches(finding.at())) {
      return finding.at();
    }
    return finding instanceof Finding.OfUse fault
        ? fault.use().name()
        : Objects.requireNonNull(declared()).at();
  }

  public @Nullable Declared declared() {
    if (unit instanceof Unit.TypeHeader header) {
      return on(header.type(), header.declaration().name(), header.declaration().modifiers());
    }
    if (!(unit instanceof Unit.MemberHeader header)) {
      return null;
    }
    for (AccessorDeclaration declaration : header.declaration().accessors()) {
      Accessor accessor =
          declaration.kind() == AccessorDeclaration.Kind.GET
              ? header.member().getter()
              : header.member().setter();
      Declared found =
          accessor == null ? null : on(accessor, declaration.keyword(), declaration.modifiers());
      if (found != null) {
        return found;
      }
    }
    return on(header.member(), header.declaration().name(), header.declaration().modifiers());
  }

  /** The uses with the shortest name here; a constructor comes before its type. */
  public List<Use> uses() {
    List<Use> found = new ArrayList<>();
    long best = Long.MAX_VALUE;
    for (Use use : bound.uses()) {
      Span span = view.span(use.name());
      // A caret between two names belongs to the one that starts there, and written beats implied.
      long rank =
          span.length()
              + (span.contains(offset) ? 0 : 1L << 33)
              + (use.form() == Use.Form.IMPLIED ? 1L << 32 : 0);
      if (span.touches(offset) && rank <= best) {
        if (rank < best) {
          found.clear();
        }
        found.add(use.form() == Use.Form.CREATE ? 0 : found.size(), use);
        best = rank;
      }
    }
    return found;
  }

  /** The innermost call here, by its name or its arguments, that the compiler will misblame. */
  public @Nullable Use misblamed() {
    return bound.uses().stream()
        .filter(use -> use.status() == Use.Status.MISBLAMED && extentOf(use).touches(offset))
        .min(Comparator.comparingInt(use -> extentOf(use).length()))
        .orElse(null);
  }

  /** From a use's name to the end of its arguments. */
  public Span extentOf(Use use) {
    Span name = view.span(use.name());
    return new Span(name.start(), Math.max(name.end(), view.span(use.extent()).end()));
  }

  private @Nullable Declared on(Symbol symbol, Node name, Modifiers modifiers) {
    if (touches(name)) {
      return new Declared(symbol, name, name);
    }
    for (Modifiers.Written written : modifiers.written()) {
      if (written.modifier().compareTo(Modifier.FILE) <= 0 && touches(written)) {
        return new Declared(symbol, name, written);
      }
    }
    return null;
  }

  private boolean touches(Node node) {
    return view.span(node).touches(offset);
  }
}
