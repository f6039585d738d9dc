package dev.ambit.markup;

/**
 * A tag in a Razor file.
 *
 * @param isComponent it is named like a component, or like one of a component's templates
 * @param context the name under which its content may be handed a value
 */
record RazorTag(String name, Form form, boolean isComponent, String context) {
  enum Form {
    START,
    END,
    /** It closes itself, or is a declaration such as {@code <!DOCTYPE html>}. */
    WHOLE
  }

  /** Reads from its {@code <} past its {@code >}, translating the C# in its attributes. */
  static RazorTag read(RazorReader razor) {
    MarkupCursor in = razor.in;
    in.at++;
    Form form = in.take("/") ? Form.END : in.take("?") ? Form.WHOLE : Form.START;
    in.take("!");
    String name = name(in);
    boolean component =
        razor.component
            && Identifiers.isDottedName(name)
            && Character.isUpperCase(name.charAt(name.lastIndexOf('.') + 1))
            && !name.equals("DOCTYPE");
    form = name.equalsIgnoreCase("doctype") || name.startsWith("[") ? Form.WHOLE : form;
    RazorAttributes attributes = new RazorAttributes(razor, name, component);
    for (in.skipSpace(); in.more() && in.peek() != '<' && !in.take(">"); in.skipSpace()) {
      if (in.take("/>")) {
        form = Form.WHOLE;
        break;
      }
      attributes.read();
    }
    return new RazorTag(name, form, component, attributes.context());
  }

  /** The name of a tag or an attribute, up to any C# in it. */
  static String name(MarkupCursor in) {
    int start = in.at;
    while (in.more() && !Character.isWhitespace(in.peek()) && "<>/=@".indexOf(in.peek()) < 0) {
      in.at++;
    }
    return in.text.substring(start, in.at);
  }

  /**
   * A component's content is a lambda, whose parameter only the component's own declaration could
   * tell. So the name is declared with an unknown type, which keeps it from meaning anything else.
   */
  void openScope(Translation out, int at) {
    if (isComponent) {
      out.imply("{ var @" + context + " = __unknown;\n", at);
    }
  }

  void closeScope(Translation out, int at) {
    if (isComponent) {
      out.imply("}\n", at);
    }
  }
}
