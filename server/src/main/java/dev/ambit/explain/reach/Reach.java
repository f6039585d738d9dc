package dev.ambit.explain.reach;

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

  /** What the code of a type may do, from the most to the least. */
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

  /** Asks for the picture of one action as it would be with another modifier. */
  public record Supposition(String action, Accessibility accessibility) {}

  /**
   * Who can do one thing with the symbol.
   *
   * @param action "use", "read" or "set"
   * @param levels the accessibilities that it could be given, its own among them
   * @param allUses false if unresolved or inactive code may hold more uses
   * @param supposed null unless the marks are those that another modifier would give
   */
  public record Picture(
      String action,
      Accessibility accessibility,
      String summary,
      ImmutableList<Group> assemblies,
      ImmutableList<Accessibility> levels,
      boolean allUses,
      @Nullable Change supposed) {}

  /**
   * How many types another modifier would give more or less access, and the uses it would break.
   */
  public record Change(Accessibility accessibility, int gain, int lose, int broken) {}

  /**
   * An assembly, with the types that are drawn and a count of the others.
   *
   * @param othersWhy for a mark, the reason that all the others which have it share
   * @param uses those outside any type
   */
  public record Group(
      String name,
      Relation relation,
      ImmutableList<Entry> types,
      ImmutableMap<Mark, Integer> others,
      ImmutableMap<Mark, String> othersWhy,
      ImmutableList<Location> uses) {}

  /**
   * One type.
   *
   * @param was its real mark, where a supposed modifier gives it another
   * @param here the caret is in it
   * @param base the id of its nearest supertype that is drawn
   * @param container the id of the type around it, which is always drawn
   * @param broken how many of its uses are refused, or with a supposed modifier would newly be
   */
  public record Entry(
      int id,
      String name,
      String kind,
      Mark mark,
      @Nullable Mark was,
      String why,
      boolean declares,
      boolean here,
      @Nullable Integer base,
      @Nullable Integer container,
      @Nullable Location location,
      ImmutableList<Location> uses,
      int broken) {}
}
