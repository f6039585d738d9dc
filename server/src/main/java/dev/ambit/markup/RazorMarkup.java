package dev.ambit.markup;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;

/** Steps through HTML, to find the C# in it and the place where it ends. */
final class RazorMarkup {
  private static final Set<String> VOID =
      Set.of(
          "area", "base", "br", "col", "command", "embed", "hr", "img", "input", "keygen", "link",
          "meta", "param", "source", "track", "wbr");

  private final RazorReader razor;

  /** How many braces are open in the text of the present {@code @section}. */
  private int braces;

  /** The elements that are open in one run of markup. */
  private static final class Open {
    final Deque<RazorTag> tags = new ArrayDeque<>();
    final Multiset<String> names = HashMultiset.create();
  }

  RazorMarkup(RazorReader razor) {
    this.razor = razor;
  }

  void document() {
    Open open = new Open();
    while (razor.in.more()) {
      step(open);
    }
    closeAll(open);
  }

  /** From the opening brace of a section past its partner. */
  void section(int directive) {
    MarkupCursor in = razor.in;
    if (!in.take("{")) {
      in.fault(directive, "this section needs a name and a block in braces");
      return;
    }
    razor.out.imply("{", in.at);
    int outer = braces++;
    Open open = new Open();
    while (in.more() && braces > outer) {
      step(open);
    }
    if (braces > outer) {
      in.unclosed(directive, "this section");
    }
    razor.out.imply("}", in.at);
  }

  /** After {@code @:}, to the end of the line. */
  void line() {
    MarkupCursor in = razor.in;
    int outer = braces;
    while (in.more() && in.peek() != '\n' && in.peek() != '\r') {
      text();
    }
    braces = outer;
  }

  /** Within C#, from a tag past the one that closes it. */
  void element() {
    MarkupCursor in = razor.in;
    int start = in.at;
    int outer = braces;
    Open open = new Open();
    do {
      step(open);
    } while (in.more() && !open.tags.isEmpty());
    if (!open.tags.isEmpty()) {
      in.unclosed(start, "<" + open.tags.getLast().name() + ">");
    }
    closeAll(open);
    braces = outer;
  }

  boolean seesTag() {
    MarkupCursor in = razor.in;
    return in.peek() == '<' && (Character.isLetter(in.peek(1)) || "/!?@".indexOf(in.peek(1)) >= 0);
  }

  /** One character of text, or the C# that starts there. */
  void text() {
    MarkupCursor in = razor.in;
    if (seesTransition()) {
      razor.code.transition();
    } else if (!in.take("@@")) {
      braces += in.peek() == '{' ? 1 : in.peek() == '}' ? -1 : 0;
      in.at++;
    }
  }

  /** An {@code @} between two letters or digits is part of an address. */
  boolean seesTransition() {
    MarkupCursor in = razor.in;
    return in.peek() == '@'
        && in.peek(1) != '@'
        && !(Character.isLetterOrDigit(in.peek(-1)) && Character.isLetterOrDigit(in.peek(1)));
  }

  private void step(Open open) {
    MarkupCursor in = razor.in;
    if (!seesTag()) {
      text();
    } else if (in.sees("<!--") && razor.component) {
      in.skipPast("<!--", "-->", "this comment");
    } else if (in.sees("<!--")) {
      // A view runs the C# in an HTML comment.
      textUpTo("-->");
      in.take("-->");
    } else {
      tag(RazorTag.read(razor), open);
    }
  }

  private void tag(RazorTag tag, Open open) {
    String key = keyOf(tag);
    if (tag.form() == RazorTag.Form.END) {
      while (open.names.contains(key) && !keyOf(close(open)).equals(key)) {
        // An element whose end tag is left out ends with its parent.
      }
    } else if (tag.form() == RazorTag.Form.START && (tag.isComponent() || !VOID.contains(key))) {
      open.tags.push(tag);
      open.names.add(key);
      tag.openScope(razor.out, razor.in.at);
      if (key.equals("script") && !tag.isComponent()) {
        textUpTo("</script");
      }
    }
  }

  private RazorTag close(Open open) {
    RazorTag tag = open.tags.pop();
    open.names.remove(keyOf(tag));
    tag.closeScope(razor.out, razor.in.at);
    return tag;
  }

  private void closeAll(Open open) {
    open.tags.forEach(tag -> tag.closeScope(razor.out, razor.in.at));
  }

  private void textUpTo(String end) {
    MarkupCursor in = razor.in;
    while (in.more() && !in.text.regionMatches(true, in.at, end, 0, end.length())) {
      text();
    }
  }

  private static String keyOf(RazorTag tag) {
    return tag.name().toLowerCase(Locale.ROOT);
  }
}
