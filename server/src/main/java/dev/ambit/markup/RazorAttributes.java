package dev.ambit.markup;

import dev.ambit.grammar.CSharp;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.SyntaxFile;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Reads the attributes of one tag. Which values are C# depends on their names. */
final class RazorAttributes {
  private static final Set<String> LITERALS = Set.of("true", "false", "null");
  private static final Pattern LAMBDA =
      Pattern.compile("\\s*+(async\\b\\s*+)?(\\w++|\\([\\w\\s,]*+\\))\\s*+=>");

  /** The value of an attribute that is named so is a type, and no expression. */
  private static final Pattern TYPE_PARAMETER = Pattern.compile("T([A-Z0-9].*)?");

  /** A tag does not say how many type parameters its component has. */
  private static final List<String> TYPE_ARGUMENTS = List.of("", "<__T>", "<__T, __T>");

  private final RazorReader razor;
  private final MarkupCursor in;
  private final String tag;
  private final boolean onComponent;
  private String context = "context";

  /** What a value is. */
  private enum Meaning {
    /** Text, in which only what follows an {@code @} is C#. */
    TEXT,
    EXPRESSION,
    /** It is assigned to. */
    TARGET,
    /** It is read and assigned to. */
    BINDING,
    /** A member of the view's model, unless it starts with {@code @}. */
    MODEL_MEMBER,
    /** An expression, unless the component's parameter of this name is a string. */
    PARAMETER
  }

  RazorAttributes(RazorReader razor, String tag, boolean onComponent) {
    this.razor = razor;
    this.in = razor.in;
    this.tag = tag;
    this.onComponent = onComponent;
  }

  String context() {
    return context;
  }

  /** One attribute, or at least one character. */
  void read() {
    int start = in.at;
    if (razor.component && in.peek() == '@' && Identifiers.isStart(in.peek(1))) {
      in.at++;
    }
    if (RazorTag.name(in).isEmpty()) {
      razor.markup.text();
      return;
    }
    String name = in.text.substring(start, in.at);
    if (in.charAt(in.afterSpace(in.at)) != '=') {
      return;
    }
    in.at = in.afterSpace(in.afterSpace(in.at) + 1);
    char quote = in.peek() == '"' || in.peek() == '\'' ? in.peek() : 0;
    int opened = in.at;
    in.at += quote == 0 ? 0 : 1;
    value(name, quote);
    if (quote != 0 && !in.take(String.valueOf(quote))) {
      in.unclosed(opened, "this value");
    }
  }

  private Meaning meaningOf(String name) {
    if (!razor.component) {
      return razor.knowsTagHelpers ? ofTagHelper(name) : Meaning.TEXT;
    }
    if (name.startsWith("@bind")) {
      return name.equals("@bind") && !razor.knowsEvents ? Meaning.TEXT : ofBinding(name);
    }
    if (name.startsWith("@on")) {
      return razor.knowsEvents ? Meaning.EXPRESSION : Meaning.TEXT;
    }
    return switch (name) {
      case "@ref" -> Meaning.TARGET;
      case "@key", "@attributes", "@rendermode" -> Meaning.EXPRESSION;
      default -> onComponent && Identifiers.isName(name) ? Meaning.PARAMETER : Meaning.TEXT;
    };
  }

  private static Meaning ofBinding(String name) {
    int colon = name.indexOf(':');
    return switch (colon < 0 ? "" : name.substring(colon + 1)) {
      case "" -> Meaning.BINDING;
      case "get", "set", "after", "culture" -> Meaning.EXPRESSION;
      default -> Meaning.TEXT;
    };
  }

  private Meaning ofTagHelper(String name) {
    return switch (tag + " " + name) {
      case "input asp-for",
          "label asp-for",
          "select asp-for",
          "textarea asp-for",
          "span asp-validation-for",
          "partial for" ->
          Meaning.MODEL_MEMBER;
      case "select asp-items", "partial model", "partial view-data" -> Meaning.EXPRESSION;
      default -> Meaning.TEXT;
    };
  }

  private void value(String name, char quote) {
    int start = in.at;
    Meaning meaning = meaningOf(name);
    if (meaning == Meaning.PARAMETER) {
      parameter(name, quote);
    } else if (meaning == Meaning.TEXT) {
      text(quote);
    } else {
      boolean ofModel = meaning == Meaning.MODEL_MEMBER && Identifiers.isStart(in.peek());
      Translation value = new Translation(in.text).imply(ofModel ? "Model." : "", start);
      razor.into(value, () -> code(quote));
      if (value.code().isBlank()) {
        return;
      }
      switch (meaning) {
        case TARGET -> razor.out.add(value).imply(" = default;\n", in.at);
        case BINDING -> razor.out.add(value).imply(" ??= default;\n", in.at);
        default -> razor.evaluate(value, start, in.at);
      }
    }
  }

  private void parameter(String name, char quote) {
    int start = in.at;
    while (!ends(quote) && in.peek() != '@') {
      in.at++;
    }
    String plain = in.text.substring(start, in.at);
    if (!ends(quote)) {
      // Only a lambda is surely C# as a whole. Its parameters are in scope after each `@`.
      in.at = start;
      if (LAMBDA.matcher(plain).lookingAt()) {
        Translation lambda = new Translation(in.text);
        razor.into(lambda, () -> code(quote));
        razor.evaluate(lambda, start, in.at);
      } else if (TYPE_PARAMETER.matcher(name).matches()) {
        razor.into(new Translation(in.text), () -> text(quote));
      } else {
        text(quote);
      }
    } else if (name.equals("Context") && Identifiers.isName(plain)) {
      context = plain;
    } else if (namesSomething(plain)) {
      StringJoiner readings = new StringJoiner(", ", MarkupFile.UNLESS_TEXT + ": if ((", ")) ");
      for (String arguments : TYPE_ARGUMENTS) {
        readings.add("default(" + Identifiers.dotted(tag) + arguments + ").@" + name);
      }
      razor.out.imply(readings.toString(), start);
      razor.evaluate(new Translation(in.text).copy(start, in.at), start, in.at);
    }
  }

  private void text(char quote) {
    while (!ends(quote)) {
      if (in.peek() == '@') {
        razor.markup.text();
      } else {
        in.at++;
      }
    }
  }

  /** In a value that is C# as a whole, an {@code @} only lets what follows hold quotes. */
  private void code(char quote) {
    int rest = in.at;
    while (!ends(quote)) {
      if (in.peek() == '@' && (in.peek(1) == '(' || Identifiers.isStart(in.peek(1)))) {
        razor.out.copy(rest, in.at++);
        razor.code.expression();
        rest = in.at;
      } else {
        in.at++;
      }
    }
    razor.out.copy(rest, in.at);
  }

  private boolean ends(char quote) {
    char c = in.peek();
    return !in.more()
        || (quote != 0 ? c == quote : Character.isWhitespace(c) || c == '>' || in.sees("/>"));
  }

  /** Whether a text would be a C# expression with a name in it. */
  private static boolean namesSomething(String text) {
    if (LITERALS.contains(text) || text.chars().noneMatch(Character::isLetter)) {
      return false;
    }
    if (text.contains("//") || text.contains("/*") || text.contains("#")) {
      return false;
    }
    SyntaxFile file = CSharp.parse("_ = (" + text + ");", Set.of());
    List<Body> statements = file.outline().statements();
    return file.errors().isEmpty()
        && statements.size() == 1
        && file.outline().root().types().isEmpty()
        && isBalanced(text)
        && file.parse(statements.getFirst()).errors().isEmpty();
  }

  private static boolean isBalanced(String text) {
    int depth = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
    }
    return depth == 0;
  }
}
