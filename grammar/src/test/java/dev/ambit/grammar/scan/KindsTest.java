package dev.ambit.grammar.scan;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Sets;
import dev.ambit.grammar.generated.CSharpParser;
import dev.ambit.syntax.ReservedWords;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNDeserializer;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.AtomTransition;
import org.antlr.v4.runtime.atn.EpsilonTransition;
import org.junit.jupiter.api.Test;

/** Holds the groups that the retaggers use to the first sets that ANTLR finds in the grammar. */
final class KindsTest {
  private static final ATN GRAMMAR = withoutHints();

  @Test
  void eachGroupIsTheFirstSetOfItsRule() {
    assertThat(group(Kinds::isPredefined)).isEqualTo(first("predefinedType"));
    assertThat(group(Kinds::startsType)).isEqualTo(first("type"));
    assertThat(group(Kinds::startsMember)).isEqualTo(first("member"));
    assertThat(group(kind -> Kinds.isReservedModifier(kind) || Kinds.isContextualModifier(kind)))
        .isEqualTo(names(firstKinds("modifier")));
  }

  /** The grammar takes any modifier before a lambda or a local. The groups take the legal ones. */
  @Test
  void groupsWithinBodiesLackOnlyTheModifiersThatCannotStandThere() {
    Set<String> operandless = first("modifier");
    operandless.removeAll(Set.of("ID", "NEW", "REF", "STATIC", "UNSAFE"));
    Set<String> statementless =
        Set.of(
            "PUBLIC",
            "PROTECTED",
            "INTERNAL",
            "PRIVATE",
            "ABSTRACT",
            "VIRTUAL",
            "OVERRIDE",
            "SEALED");
    assertThat(group(Kinds::startsOperand))
        .isEqualTo(Sets.difference(first("operand"), operandless));
    assertThat(group(Kinds::startsPattern))
        .isEqualTo(Sets.difference(first("pattern"), operandless));
    assertThat(group(Kinds::startsStatement))
        .isEqualTo(Sets.difference(first("statement"), statementless));
  }

  @Test
  void binaryOperatorsAreThoseThatDoNotAssign() {
    Set<String> operators = first("binaryOperator");
    operators.removeIf(name -> name.endsWith("ASSIGN"));
    assertThat(group(Kinds::isBinary)).isEqualTo(operators);
  }

  @Test
  void theSyntaxKnowsTheReservedWords() {
    for (int kind = CSharpParser.BOOL; kind < CSharpParser.ARGLIST; kind++) {
      String word = Kinds.spelling(kind);
      assertWithMessage(word).that(ReservedWords.contains(word)).isEqualTo(Kinds.isReserved(kind));
    }
  }

  /** As the scanner gives them, before a contextual word or a symbol is retagged. */
  private static Set<String> first(String rule) {
    return names(firstKinds(rule).map(KindsTest::asScanned));
  }

  private static IntStream firstKinds(String rule) {
    int index = List.of(CSharpParser.ruleNames).indexOf(rule);
    return IntStream.of(GRAMMAR.nextTokens(GRAMMAR.ruleToStartState[index]).toArray());
  }

  private static int asScanned(int kind) {
    return kind == CSharpParser.SPREAD
        ? CSharpParser.DOT_DOT
        : kind == CSharpParser.AWAITED || kind >= CSharpParser.ASYNC ? CSharpParser.ID : kind;
  }

  private static Set<String> group(IntPredicate test) {
    return names(IntStream.rangeClosed(1, GRAMMAR.maxTokenType).filter(test));
  }

  private static Set<String> names(IntStream kinds) {
    Set<String> names = new TreeSet<>();
    kinds.forEach(kind -> names.add(CSharpParser.VOCABULARY.getSymbolicName(kind)));
    return names;
  }

  /** A hint takes up no text, so the token that counts is the one after it. */
  private static ATN withoutHints() {
    ATN atn = new ATNDeserializer().deserialize(CSharpParser._serializedATN.toCharArray());
    for (ATNState state : atn.states) {
      for (int i = 0; state != null && i < state.getNumberOfTransitions(); i++) {
        if (state.transition(i) instanceof AtomTransition atom
            && atom.label > 0
            && atom.label <= CSharpParser.SEQUENCE) {
          state.setTransition(i, new EpsilonTransition(atom.target));
        }
      }
    }
    return atn;
  }
}
