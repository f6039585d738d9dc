package dev.ambit.workspace;

import dev.ambit.grammar.CSharp;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.SyntaxFile;
import java.util.Set;

/** Loads the parser while the process still waits for other things. */
public final class Warmup {
  private static final String SAMPLE =
      """
      using System;
      namespace N {
        public class C<T> : B, I where T : class {
          event E<T[], int?> E; const int K = 1;
          [A(1)] private readonly List<int> f = new List<int>();
          public int P { get; protected set; }
          C(int a) : base(a) {}
          protected virtual T M(string s, params int[] xs) {
            var y = xs.Where(x => x > 0 && s != null).First();
            foreach (var x in xs) { if (x is int i) { f[i] += (int) y; } else { return null; } }
            switch (y) { case 0: throw new E($"{s}"); default: break; }
            return default(T);
          }
        }
      }
      """;

  private Warmup() {}

  /** Returns at once. */
  public static void start() {
    Workers.start(Warmup::parse);
  }

  /**
   * Compares two outlines. Java links each record's {@code equals} when it is first called, which
   * would hold up the first edit to a declaration.
   */
  public static void compareOutlines() {
    CSharp.parse(SAMPLE, Set.of()).withText(" " + SAMPLE);
  }

  private static void parse() {
    SyntaxFile file = CSharp.parse(SAMPLE, Set.of());
    for (Declaration declaration :
        file.outline().root().namespaces().getFirst().types().getFirst().members()) {
      if (declaration instanceof MemberDeclaration member && member.body() != null) {
        file.parse(member.body());
      }
    }
  }
}
