package dev.ambit.workspace;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Half-typed code causes no failure, and no error outside the member that is being typed. */
final class TypingTest {
  private static final String HEAD =
      """
      using System;
      using System.Collections.Generic;
      using System.Linq;
      namespace Shop
      {
          public abstract class Entry
          {
              protected int total;
              protected virtual string Name { get; set; }
              protected internal Entry() { }
          }

          public class Basket : Entry, IDisposable
          {
              private readonly List<Line> lines = new();
      """;

  private static final List<String> MEMBERS =
      List.of(
          """
                  public int Count(Basket other, string prefix = "a")
                  {
                      var names = other.lines.Where(l => l.Owner.total > 0).Select(l => $"{l.Owner.Name}:{total}");
                      foreach (var name in names) { if (name is { Length: > 1 }) { total += name[0] == '{' ? 1 : 2; } }
                      return other switch { { total: 0 } => 0, _ => lines.Count };
                  }
          """,
          """
                  protected override string Name { get => base.Name; set { total = value.Length; } }
          """,
          """
                  private sealed class Line
                  {
                      internal Basket Owner { get; init; }
                      int Sum() => Owner.total + Owner.lines.Count; /* all */
                  }
          """,
          """
                  [Obsolete("no")]
                  private Basket(int total) : base() { this.total = total; }
          """,
          """
                  internal static T Pick<T>(IEnumerable<T> items) where T : Basket => items.First(i => i.total > 0);
          """,
          """
                  public void Dispose() { lines.Add(new Line { Owner = this }); }
          """);

  private static final String TAIL =
      """
              private int secret;
              protected int Peek(Basket other) { return other.secret + other.total; }
              public Basket() { }
              private struct Tag { public int Of(Basket basket) => basket.secret; }
          }

          public class Hamper : Basket
          {
              int Both(Hamper other) => other.total + Peek(other);
          }
      }
      """;

  @TempDir Path root;
  private Folder folder;
  private Snapshot snapshot;

  @BeforeEach
  void writeProject() {
    folder = new Folder(root);
    folder.project("App");
    folder.write("App/Basket.cs", HEAD + String.join("", MEMBERS) + TAIL);
    folder.write(
        "App/User.cs",
        "namespace Shop; class User : Basket { int M() => Peek(new Basket()) + Count(this) + total; }");
    snapshot = folder.load();
    assertThat(Folder.diagnostics(snapshot)).isEmpty();
  }

  @Test
  void typingEachMemberInPlace() {
    for (int i = 0; i < MEMBERS.size(); i++) {
      for (int length = 0; length <= MEMBERS.get(i).length(); length++) {
        checkWith(i, MEMBERS.get(i).substring(0, length) + "\n");
      }
    }
  }

  @Test
  void loneModifiersDoNotJoinTheNextMember() {
    for (String typed : List.of("private", "internal", "static", "[Obsolete(\"no\")] private")) {
      String text =
          "class A { protected virtual void M() { } }\nclass B : A\n{\n  "
              + typed
              + "\n  protected override void M() { }\n}\n";
      assertWithMessage("%s", typed)
          .that(
              diagnosticsOf(text).stream()
                  .map(Diagnostic::code)
                  .filter(code -> code.startsWith("CS")))
          .isEmpty();
    }
  }

  @Test
  void deletingSpansOfABody() {
    Random random = new Random(1);
    String member = MEMBERS.get(0);
    int body = member.indexOf('{') + 1;
    for (int turn = 0; turn < 500; turn++) {
      int from = body + random.nextInt(member.length() - body - 1);
      checkWith(
          0,
          member.substring(0, from)
              + member.substring(Math.min(member.length() - 1, from + 1 + random.nextInt(40))));
    }
  }

  @Test
  void typingAndCuttingWholeFilesNeverFails() {
    String text = folder.read("App/Basket.cs");
    Random random = new Random(2);
    for (int length = 0; length <= text.length(); length++) {
      String cut =
          text.substring(0, length)
              + text.substring(Math.min(text.length(), length + random.nextInt(80)));
      for (String typed : List.of(text.substring(0, length), cut)) {
        assertWithMessage("%s", typed)
            .that(diagnosticsOf(typed).stream().map(Diagnostic::code))
            .containsNoneOf("AMB904", "AMB905");
      }
    }
  }

  private void checkWith(int index, String typed) {
    String before = HEAD + String.join("", MEMBERS.subList(0, index));
    Span member = new Span(before.length(), before.length() + typed.length());
    List<Diagnostic> outside =
        diagnosticsOf(
                before + typed + String.join("", MEMBERS.subList(index + 1, MEMBERS.size())) + TAIL)
            .stream()
            .filter(each -> !each.code().equals("AMB900"))
            .filter(each ->
                NoticeKind.isNotice(each.code())
                    || !each.location().file().endsWith("Basket.cs")
                    || !member.touches(each.location().span().start()))
            .toList();
    assertWithMessage("%s", typed).that(outside).isEmpty();
  }

  private List<Diagnostic> diagnosticsOf(String text) {
    snapshot = snapshot.withBuffers(Map.of(folder.path("App/Basket.cs"), SourceText.of(text)));
    return Folder.diagnostics(snapshot);
  }
}
