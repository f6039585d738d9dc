package dev.ambit.explain;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.ambit.symbols.Accessibility;
import dev.ambit.workspace.Location;
import org.jspecify.annotations.Nullable;

/**
 * The data of the picture "Who can reach this?". In its prose, names stand between backticks.
 *
 * @param pictures one, or two for a property whose accessors differ; the first fits the caret best
 */
public record Reach(
    String name, String kind, @Nullable Location location, ImmutableList<Picture> pictures) {

  /** What the code of a type may do. */
  public enum Mark {
    CAN,
    /** Only through an instance of its own type, or of a type around it. */
    OWN,
    CANNOT,
    UNKNOWN
  }

  /** How an assembly stands to the one that declares the symbol. */
  public enum Relation {
    HOME,
    FRIEND,
    OTHER
  }

  /**
   * Who can do one thing with the symbol.
   *
   * @param action "use", "read" or "set"
   * @param omittedAssemblies how many more projects reference the declaring assembly
   * @param complete whether every type of the drawn assemblies is drawn or counted
   */
  public record Picture(
      String action,
      Accessibility accessibility,
      String summary,
      ImmutableList<Group> assemblies,
      int omittedAssemblies,
      boolean complete) {}

  /** An assembly, with the types that are drawn and a count of the others. */
  public record Group(
      String name,
      Relation relation,
      ImmutableList<Entry> types,
      ImmutableMap<Mark, Integer> others) {}

  /**
   * One type.
   *
   * @param here the caret is in it
   * @param base the id of its nearest supertype that is drawn
   * @param container the id of the type around it, which is always drawn
   */
  public record Entry(
      int id,
      String name,
      String kind,
      Mark mark,
      String why,
      boolean declares,
      boolean here,
      @Nullable Integer base,
      @Nullable Integer container,
      @Nullable Location location) {}
}
