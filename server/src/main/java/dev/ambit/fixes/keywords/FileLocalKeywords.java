package dev.ambit.fixes.keywords;

import dev.ambit.checks.Signatures.FileLocalLeak;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.fixes.edit.TypeSpellings;
import dev.ambit.fixes.edit.Words;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Takes {@code file} off a type that cannot have it, or puts it on the type that shows one. */
public final class FileLocalKeywords {
  private FileLocalKeywords() {}

  public static void propose(FileLocalLeak leak, Proposals proposals) {
    confine(proposals.problem(), leak.owner(), proposals);
    release(leak.culprit(), proposals);
  }

  public static void release(TypeSymbol type, Proposals proposals) {
    Problem problem = proposals.problem();
    if (hasNamesake(type)) {
      return;
    }
    ModifierEdits edits = new ModifierEdits(problem.snapshot());
    type.origins().forEach(part -> edits.remove(part, Modifier.FILE));

    List<Proposal> fixes = new ArrayList<>();
    Rank rank = problem.diagnostic().code().equals("CS9052") ? Rank.OTHER_KEYWORD : Rank.KEYWORD;
    edits
        .build()
        .ifPresent(made -> fixes.add(new Proposal(new Remedy.RemoveKeywords("file", type), made)));
    edits
        .set(type, Accessibility.PUBLIC)
        .build()
        .ifPresent(made ->
            fixes.add(
                new Proposal(new Remedy.RemoveKeywords("file", type, Accessibility.PUBLIC), made)));
    proposals.addFirstOf(rank, fixes);
  }

  private static void confine(Problem problem, Symbol owner, Proposals proposals) {
    Symbol outermost = owner;
    for (Symbol around = owner; around != null; around = around.container()) {
      outermost = around;
    }
    if (outermost.origins().size() == 1 && !isNamedElsewhere(problem, outermost.name())) {
      Origin origin = outermost.origins().getFirst();
      proposals.add(
          Rank.OTHER_KEYWORD,
          new Remedy.MakeFileLocal(outermost),
          new ModifierEdits(problem.snapshot()).state(origin, null).add(origin, Modifier.FILE));
    }
  }

  private static boolean isNamedElsewhere(Problem problem, String name) {
    return Semantics.of(problem.snapshot()).sources().stream()
        .filter(file -> !file.equals(problem.view().path()))
        .flatMap(file -> problem.snapshot().text(file).stream())
        .anyMatch(text -> Words.occursIn(text.content(), name));
  }

  /** Without {@code file}, two types of one name would clash. */
  private static boolean hasNamesake(TypeSymbol type) {
    return type.assembly() instanceof SourceAssembly assembly
        && assembly.allTypes().stream()
            .anyMatch(other ->
                !other.equals(type)
                    && other.localTo() == null
                    && TypeSpellings.qualified(other.selfType())
                        .equals(TypeSpellings.qualified(type.selfType())));
  }
}
