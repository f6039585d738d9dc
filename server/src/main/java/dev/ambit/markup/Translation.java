package dev.ambit.markup;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.syntax.Projection;
import dev.ambit.text.Span;
import java.util.ArrayList;
import java.util.List;

/** C# that is being made from markup, with the place in the markup of each stretch of it. */
final class Translation implements Projection {
  private final String markup;
  private final StringBuilder code = new StringBuilder();
  private final List<Run> runs = new ArrayList<>();

  /**
   * @param at where it starts in the code
   * @param copied it is the markup's own text, so that each character has its own place
   */
  private record Run(int at, int start, int end, boolean copied) {}

  Translation(String markup) {
    this.markup = markup;
  }

  /** Adds C# that the user wrote. */
  @CanIgnoreReturnValue
  Translation copy(int start, int end) {
    if (start < end) {
      runs.add(new Run(code.length(), start, end, true));
      code.append(markup, start, end);
    }
    return this;
  }

  @CanIgnoreReturnValue
  Translation copy(Span span) {
    return copy(span.start(), span.end());
  }

  /** Adds C# that is only implied, and so takes up no room at its place. */
  @CanIgnoreReturnValue
  Translation imply(String text, int place) {
    return standIn(text, place, place);
  }

  /** Adds a token for something that the markup spells in another way. */
  @CanIgnoreReturnValue
  Translation standIn(String text, int start, int end) {
    if (!text.isEmpty()) {
      runs.add(new Run(code.length(), start, end, false));
      code.append(text);
    }
    return this;
  }

  @CanIgnoreReturnValue
  Translation add(Translation other) {
    for (Run run : other.runs) {
      runs.add(new Run(code.length() + run.at, run.start, run.end, run.copied));
    }
    code.append(other.code);
    return this;
  }

  String code() {
    return code.toString();
  }

  @Override
  public int start(int offset) {
    if (offset >= code.length()) {
      return markup.length();
    }
    Run run = runAt(offset);
    return run.copied ? run.start + offset - run.at : run.start;
  }

  @Override
  public int end(int offset) {
    if (offset <= 0 || offset > code.length()) {
      return start(Math.max(0, offset));
    }
    Run run = runAt(offset - 1);
    return run.copied ? run.start + offset - run.at : run.end;
  }

  /** Whether a stretch of the markup lies within one stretch of copied C#, its ends included. */
  boolean isCopied(Span span) {
    for (Run run : runs) {
      if (run.copied && run.start <= span.start() && span.end() <= run.end) {
        return true;
      }
    }
    return false;
  }

  private Run runAt(int offset) {
    int low = 0;
    int high = runs.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (runs.get(middle).at <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return runs.get(low);
  }
}
