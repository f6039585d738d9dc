package dev.ambit.explain.rules;

import dev.ambit.checks.Check;
import dev.ambit.checks.Code;
import dev.ambit.checks.Finding;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Proposals;
import java.util.List;

/** All that Ambit says about one kind of finding, and what it can do about it. */
public abstract class Rule<F extends Finding> {
  private final Class<F> kind;
  private final List<Code> codes;
  private final String page;
  private final List<Check> checks;

  Rule(Class<F> kind, Code code, String page, Check... checks) {
    this(kind, new Code[] {code}, page, checks);
  }

  /**
   * Ties a finding to its codes, its page and the checks that make it.
   *
   * @param page its name under {@code docs/rules}, with no extension
   */
  Rule(Class<F> kind, Code[] codes, String page, Check... checks) {
    this.kind = kind;
    this.codes = List.of(codes);
    this.page = page;
    this.checks = List.of(checks);
  }

  /** One line, with no full stop. */
  abstract Line message(F finding);

  /**
   * The hover. Its first block has the verdict and the reason, and the preferred fix follows that.
   */
  abstract void explain(F finding, Page page, Neighbours neighbours);

  /** The remedies other than those that {@link Finding#demands} imply. */
  void propose(F finding, Proposals proposals) {}

  /** What the reader could do that no fix does. Each is a clause in the imperative. */
  List<Line> byHand(F finding) {
    return List.of();
  }

  /** More of the same, for where no fix holds. */
  List<Line> failingAFix(F finding) {
    return List.of();
  }

  public String pageOf(Code code) {
    return page;
  }

  public final Class<F> kind() {
    return kind;
  }

  public final List<Code> codes() {
    return codes;
  }

  public final List<Check> checks() {
    return checks;
  }

  public final Line messageOf(Finding finding) {
    return message(kind.cast(finding));
  }

  public final void explainTo(Finding finding, Page page, Neighbours neighbours) {
    explain(kind.cast(finding), page, neighbours);
  }

  public final List<Line> byHandFor(Finding finding) {
    return byHand(kind.cast(finding));
  }

  public final List<Line> failingAFixFor(Finding finding) {
    return failingAFix(kind.cast(finding));
  }

  public final void proposeFor(Finding finding, Proposals proposals) {
    propose(kind.cast(finding), proposals);
  }
}
