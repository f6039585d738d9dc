package dev.ambit.syntax;

import java.util.List;

/** What a pattern or declaration expression declares. */
public sealed interface Designation extends Node {
  /** One variable, or the discard {@code _}. */
  record Single(Name name, int from, int to) implements Designation {}

  record Group(List<Designation> parts, int from, int to) implements Designation {}
}
