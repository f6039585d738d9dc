package dev.ambit.semantics;

import dev.ambit.binding.Unit;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.Declaration;
import dev.ambit.text.Offsets;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the units and declarations of a file by their offsets. */
public final class Units {
  private Units() {}

  /** The units that may have something to say about any of these ascending offsets. */
  public static List<Unit> around(FileView view, int[] offsets) {
    return offsets.length == 0 ? new ArrayList<>() : around(view, view.units(), offsets);
  }

  /** The same among some of its units. */
  public static List<Unit> around(FileView view, List<Unit> units, int[] offsets) {
    List<Unit> found = new ArrayList<>();
    for (Unit unit : units) {
      Span extent = extent(view, unit);
      if (Offsets.anyIn(offsets, extent.start(), extent.end() + 1)) {
        found.add(unit);
      }
    }
    return found;
  }

  public static @Nullable Symbol declaredAt(FileView view, int offset) {
    for (Unit unit : view.unitsMeeting(Span.at(offset))) {
      if (unit instanceof Unit.MemberHeader header
          && view.span(header.declaration().name()).start() == offset) {
        return header.member();
      }
      if (unit instanceof Unit.TypeHeader header
          && view.span(header.declaration().name()).start() == offset) {
        return header.type();
      }
    }
    return null;
  }

  /** Null unless the unit is a header. */
  public static @Nullable Declaration declarationOf(Unit unit) {
    if (unit instanceof Unit.MemberHeader header) {
      return header.declaration();
    }
    return unit instanceof Unit.TypeHeader header ? header.declaration() : null;
  }

  /** The object that stands for a unit in each list of its file's units. */
  public static Object syntaxOf(Unit unit) {
    return unit instanceof Unit.Code code
        ? code.body()
        : Objects.requireNonNullElse(declarationOf(unit), unit.section());
  }

  static Span extent(FileView view, Unit unit) {
    if (unit instanceof Unit.Code code) {
      return view.span(code.header() == null ? code.body() : code.header().declaration());
    }
    Declaration declaration = declarationOf(unit);
    return declaration == null ? new Span(0, view.text().length()) : view.span(declaration);
  }
}
