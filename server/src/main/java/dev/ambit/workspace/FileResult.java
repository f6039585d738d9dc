package dev.ambit.workspace;

/** The checked units of one file in one project. */
final class FileResult {
  final ParsedDocument file;
  final UnitResult[] units;

  /** For each unit, the offsets at which its body starts and ends; zero for a header. */
  final int[] starts;

  final int[] ends;
  final int accesses;
  final int unresolved;

  /** Whether it has anything to report or to count as withheld. */
  final boolean hasFaults;

  final boolean readsBodies;

  FileResult(ParsedDocument file, UnitResult[] units, int[] starts, int[] ends) {
    this.file = file;
    this.units = units;
    this.starts = starts;
    this.ends = ends;
    int all = 0;
    int unknown = 0;
    boolean late = false;
    boolean any = file.problem() != null || !file.syntax().errors().isEmpty();
    for (UnitResult unit : units) {
      all += unit.accesses();
      unknown += unit.unresolved();
      late |= unit.readsBodies();
      any |= !unit.faults().isEmpty() || !unit.withheld().isEmpty();
    }
    this.accesses = all;
    this.unresolved = unknown;
    this.hasFaults = any;
    this.readsBodies = late;
  }

  boolean isTouchedBy(Change change) {
    for (int i = 0; change != Change.NOTHING && i < units.length; i++) {
      if (change.touches(units[i].dependencies())) {
        return true;
      }
    }
    return false;
  }
}
