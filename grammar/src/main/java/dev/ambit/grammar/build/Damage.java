package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.DOT;
import static dev.ambit.grammar.generated.CSharpParser.RULE_name;

import dev.ambit.grammar.generated.CSharpParser.MethodContext;
import dev.ambit.grammar.generated.CSharpParser.TypedMemberContext;
import dev.ambit.grammar.parse.Faults;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Kinds;
import dev.ambit.grammar.scan.Tokens;

/** Decides which members of one type are not to be trusted. It is asked about each in turn. */
final class Damage {
  private static final int MOST_MODIFIERS = 5;

  private final Tokens tokens;
  private final Faults faults;
  private final Piece block;
  private final boolean brokenType;
  private boolean spreading;
  private int leastIndent = -1;

  Damage(Tokens tokens, Faults faults, Piece block) {
    this.tokens = tokens;
    this.faults = faults;
    this.block = block;
    brokenType = faults.touches(block.from, block.to + 1);
  }

  /** Statements that have lost their method look like members, but they lie further right. */
  boolean reaches(Piece member) {
    boolean touched = faults.touches(member.from - 1, member.to);
    spreading =
        touched
            || (brokenType
                && (tokens.startsLine(member.from)
                    ? tokens.indent(member.from) > leastIndent()
                    : spreading));
    return spreading || runsIntoConstructor(member) || runsIntoModifiers(member);
  }

  /** Lone modifiers on the line above a member pass for its own. */
  private boolean runsIntoModifiers(Piece member) {
    int first = tokens.afterAttributes(member.from);
    for (int i = first + 1; i < member.to && i <= first + MOST_MODIFIERS; i++) {
      if (Kinds.isAccessibility(tokens.kind(i)) && tokens.startsLine(i)) {
        return member.last != null && i < member.last.from;
      }
    }
    return false;
  }

  /** A lone type on the line above a constructor makes a method with the name of its own class. */
  private boolean runsIntoConstructor(Piece member) {
    if (!(member.last instanceof TypedMemberContext)
        || !(member.last.last instanceof MethodContext)) {
      return false;
    }
    int name = member.last.last.from;
    Piece type = block.outer();
    Piece typeName = type == null ? null : type.find(RULE_name);
    return typeName != null
        && tokens.word(name).equals(tokens.word(typeName.from))
        && tokens.kind(name - 1) != DOT
        && tokens.startsLine(name);
  }

  private int leastIndent() {
    if (leastIndent < 0) {
      leastIndent = Integer.MAX_VALUE;
      for (Piece member = block.first; member != null; member = member.next) {
        if (tokens.startsLine(member.from)) {
          leastIndent = Math.min(leastIndent, tokens.indent(member.from));
        }
      }
    }
    return leastIndent;
  }
}
