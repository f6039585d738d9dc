package dev.ambit.fixes.keywords;

import com.google.common.base.Splitter;
import dev.ambit.binding.Unit;
import dev.ambit.checks.LocalFunctions.LocalFunctionModifier;
import dev.ambit.checks.MisplacedModifier;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.fixes.edit.Words;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The one-keyword fixes for modifiers that cannot stand where they are, or that disagree. */
public final class Keywords {
  private Keywords() {}

  /** Gives a member, and its overrides, the one accessibility that it may have. */
  public static void require(Symbol symbol, Accessibility required, Proposals proposals) {
    proposals.add(
        Rank.KEYWORD,
        new Remedy.Restate(symbol, required),
        proposals.modifiers().setWithOverrides(symbol, required));
  }

  public static void propose(LocalFunctionModifier finding, Proposals proposals) {
    FileView view = proposals.problem().view();
    Span keyword = view.span(finding.at());
    int end =
        view.text().content().startsWith(" ", keyword.end()) ? keyword.end() + 1 : keyword.end();
    Remedy remedy =
        new Remedy.RemoveStrayKeywords(
            finding.at().modifier().keyword(), finding.function().text());
    proposals.add(
        Rank.KEYWORD,
        remedy,
        Edits.builder().replace(view, new Span(keyword.start(), end), "").build());
  }

  public static void propose(MisplacedModifier finding, Proposals proposals) {
    Problem problem = proposals.problem();
    Symbol symbol = finding.symbol();
    Origin origin = finding.origin();
    ModifierEdits edits = new ModifierEdits(problem.snapshot());
    switch (finding.code()) {
      case CS0106, CS0515, CS9052 -> {
        if (ModifierEdits.has(origin, Modifier.FILE) && !(symbol instanceof TypeSymbol)) {
          proposals.add(
              Rank.KEYWORD,
              new Remedy.RemoveKeywords("file", symbol),
              edits.remove(origin, Modifier.FILE));
        } else {
          boolean block =
              origin.declaration() instanceof TypeDeclaration type
                  && type.kind() == TypeDeclaration.Kind.EXTENSION;
          String keywords =
              Objects.requireNonNullElse(ModifierEdits.writtenAt(origin), symbol.accessibility())
                  .keywords();
          proposals.add(
              Rank.KEYWORD,
              block
                  ? new Remedy.RemoveStrayKeywords(keywords, null)
                  : new Remedy.RemoveKeywords(keywords, symbol),
              edits.state(origin, null));
        }
      }
      case CS0107 -> chooseOne(problem, finding, proposals);
      case CS1527 -> {
        symbol.origins().stream()
            .filter(part -> ModifierEdits.writtenAt(part) != null)
            .forEach(part -> edits.state(part, Accessibility.INTERNAL));
        proposals.add(Rank.KEYWORD, new Remedy.Restate(symbol, Accessibility.INTERNAL), edits);
      }
      case CS0558 -> {
        if (!symbol.is(Trait.STATIC) && !usesThis(problem)) {
          edits.state(origin, Accessibility.PUBLIC).add(origin, Modifier.STATIC);
          proposals.add(Rank.KEYWORD, new Remedy.MakePublicStatic(symbol), edits);
        }
      }
      case CS0621 -> {
        if (ModifierEdits.has(origin, Modifier.VIRTUAL)
            && Semantics.of(problem.snapshot()).overridesOf(symbol).isEmpty()) {
          proposals.add(
              Rank.OTHER_KEYWORD,
              new Remedy.RemoveKeywords("virtual", symbol),
              edits.remove(origin, Modifier.VIRTUAL));
        }
      }
      case CS0273 -> AccessorKeywords.notNarrower((Accessor) symbol, proposals);
      case CS0274, CS0276 ->
          OverrideChains.accessorsOf(symbol)
              .forEach(each -> AccessorKeywords.oneTooMany(each, proposals));
      default -> {}
    }
    if ((finding.code() == MisplacedModifier.Codes.CS9052
            || finding.code() == MisplacedModifier.Codes.CS9054)
        && symbol instanceof TypeSymbol type) {
      FileLocalKeywords.release(type, proposals);
    }
  }

  /** Of {@code public private}, either may be meant. */
  private static void chooseOne(Problem problem, MisplacedModifier finding, Proposals proposals) {
    for (Accessibility each : Accessibility.values()) {
      boolean written =
          Splitter.on(' ')
              .splitToStream(each.keywords())
              .allMatch(word ->
                  ModifierEdits.has(
                      finding.origin(), Modifier.valueOf(word.toUpperCase(Locale.ROOT))));
      if (written && ModifierEdits.isLegal(finding.symbol(), each)) {
        proposals.add(
            Rank.KEYWORD,
            new Remedy.KeepOnly(finding.symbol(), each),
            new ModifierEdits(problem.snapshot()).set(finding.symbol(), each));
      }
    }
  }

  /** Gives all the parts of a partial declaration an accessibility that one of them has. */
  public static void unite(Symbol symbol, Proposals proposals) {
    Problem problem = proposals.problem();
    Accessibility unwritten =
        symbol instanceof Accessor accessor
            ? accessor.owner().accessibility()
            : symbol instanceof Member ? Accessibility.PRIVATE : null;
    Set<Accessibility> stated = EnumSet.noneOf(Accessibility.class);
    for (Origin part : symbol.origins()) {
      Optional.ofNullable(ModifierEdits.writtenAt(part))
          .or(() -> Optional.ofNullable(unwritten))
          .ifPresent(stated::add);
    }
    for (Accessibility each : stated) {
      proposals.add(
          Rank.KEYWORD,
          new Remedy.UniteParts(symbol, each),
          new ModifierEdits(problem.snapshot()).set(symbol, each));
    }
  }

  /** Whether the body of the member at fault needs an instance. */
  private static boolean usesThis(Problem problem) {
    if (!(problem.unit() instanceof Unit.MemberHeader header)
        || header.declaration().body() == null) {
      return false;
    }
    Body body = header.declaration().body();
    return Words.occursIn(problem.textOf(body), "this")
        || Words.occursIn(problem.textOf(body), "base")
        || problem
            .view()
            .bind(problem.view().unitAt(problem.view().span(body).start()))
            .uses()
            .stream()
            .anyMatch(use ->
                use.symbol() instanceof Member member
                    && !member.is(Trait.STATIC)
                    && use.syntax() instanceof Expr.Identifier);
  }
}
