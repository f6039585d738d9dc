package dev.ambit.text;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class SourceTextTest {
  private final SourceText mixed = SourceText.of("ab\r\nc😀\rd\n");

  @Test
  void linesEndAtCrLfOrBoth() {
    assertThat(mixed.lineCount()).isEqualTo(4);
    assertThat(List.of(mixed.line(0), mixed.line(1), mixed.line(2), mixed.line(3)))
        .containsExactly("ab", "c😀", "d", "")
        .inOrder();
    assertThat(SourceText.of("").lineCount()).isEqualTo(1);
    assertThat(SourceText.of("\n\r\r\n").lineCount()).isEqualTo(4);
    assertThat(SourceText.of("a\u2028b").lineCount()).isEqualTo(1);
  }

  @Test
  void columnsCountUtf16Units() {
    assertThat(mixed.position(7)).isEqualTo(new Position(1, 3));
    assertThat(mixed.offset(new Position(2, 1))).isEqualTo(9);
  }

  @Test
  void positionsOutsideTheTextAreClamped() {
    assertThat(mixed.offset(new Position(0, 99))).isEqualTo(2);
    assertThat(mixed.offset(new Position(99, 0))).isEqualTo(mixed.length());
    assertThat(mixed.offset(new Position(-1, 3))).isEqualTo(0);
    assertThat(mixed.position(99)).isEqualTo(new Position(3, 0));
  }

  @Test
  void editsReferToTheOriginalInAnyOrder() {
    SourceText edited =
        SourceText.of("one two", Encoding.UTF_16LE_BOM)
            .apply(
                List.of(
                    new TextEdit(new Span(4, 7), "2"),
                    TextEdit.insert(4, "a"),
                    TextEdit.insert(4, "b"),
                    TextEdit.delete(new Span(0, 1))));
    assertThat(edited).isEqualTo(SourceText.of("ne ab2", Encoding.UTF_16LE_BOM));
  }

  @Test
  void overlappingAndStrayEditsAreRefused() {
    List<TextEdit> overlapping =
        List.of(TextEdit.delete(new Span(0, 3)), TextEdit.delete(new Span(2, 4)));
    assertThrows(IllegalArgumentException.class, () -> mixed.apply(overlapping));
    List<TextEdit> stray = List.of(TextEdit.insert(99, "x"));
    assertThrows(IllegalArgumentException.class, () -> mixed.apply(stray));
  }

  @Test
  void theCommonestLineEndingWins() {
    assertThat(SourceText.of("a\r\nb\r\nc\n").lineEnding()).isEqualTo("\r\n");
    assertThat(SourceText.of("a\rb").lineEnding()).isEqualTo("\r");
    assertThat(SourceText.of("a").lineEnding()).isEqualTo("\n");
  }
}
