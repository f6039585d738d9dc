package dev.ambit.fixes;

import dev.ambit.binding.Unit;
import dev.ambit.project.Project;
import dev.ambit.symbols.Symbol;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the units and declarations of a file by their offsets. */
public final class Units {
  private Units() {}

  /** The units that may have something to say about any of these ascending offsets. */
  public static List<Unit> around(FileView view, int[] offsets) {
    List<Unit> found = new ArrayList<>();
    for (Unit unit : offsets.length == 0 ? List.<Unit>of() : view.units()) {
      Span extent = extent(view, unit);
      int at = Arrays.binarySearch(offsets, extent.start());
      int first = at >= 0 ? at : -at - 1;
      if (first < offsets.length && offsets[first] <= extent.end()) {
        found.add(unit);
      }
    }
    return found;
  }

  /** The type or member whose name starts at an offset, in the nearest project that has one. */
  public static @Nullable Symbol declaredAt(Snapshot snapshot, Path file, int offset) {
    for (FileView view : snapshot.views(file)) {
      Symbol symbol = declaredAt(view, offset);
      if (symbol != null) {
        return symbol;
      }
    }
    return null;
  }

  public static @Nullable Symbol declaredAt(FileView view, int offset) {
    for (Unit unit : view.units()) {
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

  /** Every source file of the snapshot, reported or not. */
  public static Set<Path> sources(Snapshot snapshot) {
    Set<Path> files = new LinkedHashSet<>(snapshot.reportedFiles());
    for (Project project : snapshot.solution().projects()) {
      files.addAll(project.sources());
    }
    return files;
  }

  private static Span extent(FileView view, Unit unit) {
    if (unit instanceof Unit.Code code) {
      return view.span(code.header() == null ? code.body() : code.header().declaration());
    }
    if (unit instanceof Unit.MemberHeader header) {
      return view.span(header.declaration());
    }
    return unit instanceof Unit.TypeHeader header
        ? view.span(header.declaration())
        : new Span(0, view.text().length());
  }
}
