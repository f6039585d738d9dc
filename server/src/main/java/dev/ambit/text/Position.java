package dev.ambit.text;

/** A line and a column, both from zero. Columns count UTF-16 units. */
public record Position(int line, int column) {}
