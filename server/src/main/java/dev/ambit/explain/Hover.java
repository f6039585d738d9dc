package dev.ambit.explain;

import com.google.common.collect.ImmutableList;
import dev.ambit.explain.render.Links;
import dev.ambit.explain.render.Markdown;
import dev.ambit.explain.render.Places;
import dev.ambit.explain.render.PlainText;
import dev.ambit.explain.words.Block;
import dev.ambit.text.Span;

/** What there is to say about one stretch of a file. */
public final class Hover {
  private final Span span;
  private final ImmutableList<Block> blocks;
  private final Places places;

  Hover(Span span, ImmutableList<Block> blocks, Places places) {
    this.span = span;
    this.blocks = blocks;
    this.places = places;
  }

  public Span span() {
    return span;
  }

  public ImmutableList<Block> blocks() {
    return blocks;
  }

  /** CommonMark with no HTML. Names link to their declarations by {@code file:} URIs. */
  public String markdown() {
    return markdown(Links.FILES);
  }

  public String markdown(Links links) {
    return new Markdown(places, links).render(blocks);
  }

  public String plainText() {
    return new PlainText(places).render(blocks);
  }
}
