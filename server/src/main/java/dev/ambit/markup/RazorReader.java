package dev.ambit.markup;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads one Razor file. Markup and C# nest in each other, so {@link RazorMarkup} and {@link
 * RazorCode} call each other, and share what is here.
 */
final class RazorReader {
  private static final String EVENTS = "Microsoft.AspNetCore.Components.Web";
  static final String TAG_HELPERS = "Microsoft.AspNetCore.Mvc.TagHelpers";

  final MarkupCursor in;

  /** Whether it is a {@code .razor} file, and not a {@code .cshtml} one. */
  final boolean component;

  final RazorMarkup markup = new RazorMarkup(this);
  final RazorCode code;
  final List<RazorDirective> directives = new ArrayList<>();

  /** The statements of the method that renders the file. */
  final Translation statements;

  /** What its {@code @code} and {@code @functions} blocks hold. */
  final Translation members;

  /** Those of its {@code @attribute} directives. */
  final Translation attributes;

  /** Where C# goes at present. */
  Translation out;

  /** Whether {@code @onclick} and {@code @bind} are known. Otherwise they are plain attributes. */
  boolean knowsEvents;

  /** Whether {@code asp-for} and its kin are known. */
  boolean knowsTagHelpers;

  private RazorReader(String text, boolean component) {
    this.in = new MarkupCursor(text);
    this.component = component;
    this.code = new RazorCode(this);
    this.statements = new Translation(text);
    this.members = new Translation(text);
    this.attributes = new Translation(text);
    this.out = statements;
  }

  static RazorReader read(String text, boolean component, List<RazorDirective> imported) {
    RazorReader reader = new RazorReader(text, component);
    imported.forEach(reader::heed);
    reader.markup.document();
    return reader;
  }

  void declare(RazorDirective directive) {
    directives.add(directive);
    heed(directive);
  }

  private void heed(RazorDirective directive) {
    String argument = directive.argument();
    switch (directive.kind()) {
      case USING -> knowsEvents |= argument.equals(EVENTS) || argument.equals("global::" + EVENTS);
      case ADD_TAG_HELPER ->
          knowsTagHelpers |= argument.replaceAll("[\\s\"]", "").equals("*," + TAG_HELPERS);
      case REMOVE_TAG_HELPER -> knowsTagHelpers &= !argument.contains(TAG_HELPERS);
      case TAG_HELPER_PREFIX -> knowsTagHelpers = false;
      default -> {}
    }
  }

  /** Runs a step with its C# going somewhere else. */
  void into(Translation target, Runnable step) {
    Translation before = out;
    out = target;
    step.run();
    out = before;
  }

  /** Makes a statement of an expression whose value the markup takes. */
  void evaluate(Translation expression, int start, int end) {
    out.imply("_ = (", start).add(expression).imply(");\n", end);
  }
}
