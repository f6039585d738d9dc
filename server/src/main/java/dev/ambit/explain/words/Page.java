package dev.ambit.explain.words;

import com.google.common.collect.ImmutableList;
import dev.ambit.symbols.Truth;
import java.util.ArrayList;
import java.util.List;

/** Collects the blocks of an explanation. Bullets that follow each other form one list. */
public final class Page {
  private final List<Block> blocks = new ArrayList<>();

  /** The verdict in bold, and then its reason. An editor may show little more than this. */
  public void lead(Line verdict, String template, Object... values) {
    add(new Block.Paragraph(Line.strong("{}", verdict).then(template, values)));
  }

  public void paragraph(String template, Object... values) {
    add(new Block.Paragraph(Line.of(template, values).capitalized()));
  }

  public void bullet(String template, Object... values) {
    ImmutableList.Builder<Line> items = ImmutableList.builder();
    if (!blocks.isEmpty() && blocks.getLast() instanceof Block.Bullets list) {
      items.addAll(list.items());
      blocks.removeLast();
    }
    add(new Block.Bullets(items.add(Line.of(template, values).capitalized()).build()));
  }

  /** A bullet that starts with a tick, a cross or a question mark. */
  public void check(Truth holds, String template, Object... values) {
    bullet("{} {}", mark(holds), Line.of(template, values).capitalized());
  }

  public void add(Block block) {
    blocks.add(block);
  }

  public boolean isEmpty() {
    return blocks.isEmpty();
  }

  public ImmutableList<Block> blocks() {
    return ImmutableList.copyOf(blocks);
  }

  public static String mark(Truth holds) {
    return switch (holds) {
      case YES -> "✓";
      case NO -> "✗";
      case MAYBE -> "?";
    };
  }
}
