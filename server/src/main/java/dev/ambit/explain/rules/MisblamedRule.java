package dev.ambit.explain.rules;

import dev.ambit.access.Verdict;
import dev.ambit.binding.Complaint;
import dev.ambit.binding.Use;
import dev.ambit.checks.Complaints;
import dev.ambit.checks.Complaints.Misblamed;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.Refusal;
import dev.ambit.explain.reasons.UseMessages;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.uses.Retype;
import dev.ambit.symbols.Symbol;
import java.util.List;

/** The member that fits is out of reach, and the compiler blames something else. */
public final class MisblamedRule extends Rule<Misblamed> {
  public MisblamedRule() {
    super(Misblamed.class, Misblamed.CODE, "misblamed-calls", new Complaints());
  }

  @Override
  Line message(Misblamed finding) {
    Use use = finding.use();
    Line refusal = UseMessages.refusal(use.verdict(), use);
    return Line.of(
        "the {} that fits is out of reach. {}. The compiler will say instead that {} ({})",
        noun(use),
        refusal.capitalized(),
        said(finding),
        finding.complaint().code());
  }

  @Override
  void explain(Misblamed finding, Page page, Neighbours neighbours) {
    Use use = finding.use();
    page.lead(
        Line.of("✗ The {} that fits, {}, is out of reach.", noun(use), Names.brief(use.symbol())),
        " {}{}.",
        UseMessages.refusal(use.verdict(), use).capitalized(),
        Refusal.where(use.verdict().obstacle().symbol()));
    List<Symbol> tried =
        use.passedOver().stream()
            .filter(each -> !each.isDenied())
            .map(Verdict::symbol)
            .distinct()
            .toList();
    Line others = tried.isEmpty() ? Line.EMPTY : Line.of(" and tries {}", listed(tried));
    page.paragraph(
        "The compiler skips what is out of reach{}. So its message, {}, will say that {}.",
        others,
        finding.complaint().code(),
        said(finding));
  }

  @Override
  List<Line> byHand(Misblamed finding) {
    return finding.use().passedOver().isEmpty()
            || finding.use().arguments().isEmpty()
            || finding.complaint() == Complaint.NEEDS_TYPE_NAME
            || finding.complaint() == Complaint.NEEDS_INSTANCE
        ? List.of()
        : List.of(Line.of("change the arguments to suit an overload that is in reach"));
  }

  @Override
  void propose(Misblamed finding, Proposals proposals) {
    Retype.propose(proposals);
  }

  private static String noun(Use use) {
    boolean overloaded =
        use.passedOver().stream()
            .anyMatch(each -> Names.kind(each.symbol()).equals(Names.kind(use.symbol())));
    return overloaded && Names.kind(use.symbol()).equals("method")
        ? "overload"
        : Names.kind(use.symbol());
  }

  private static Line listed(List<Symbol> tried) {
    return tried.size() <= 2
        ? Line.join(" and ", tried)
        : Line.of("{} and {} others", tried.getFirst(), tried.size() - 1);
  }

  /** The gist of the compiler's message. */
  private static Line said(Misblamed finding) {
    return Line.of(
        switch (finding.complaint().code()) {
          case "CS1503", "CS1950" -> "an argument has the wrong type";
          case "CS1501", "CS1729" -> "no overload takes that many arguments";
          case "CS7036" -> "an argument is missing";
          case "CS1739" -> "no parameter has that name";
          case "CS1744" -> "an argument is given twice";
          case "CS8323" -> "a named argument is out of its place";
          case "CS1620" -> "an argument needs `ref` or `out`";
          case "CS1615" -> "an argument cannot have `ref`, `out` or `in`";
          case "CS0411" -> "the type arguments cannot be inferred";
          case "CS0310", "CS0311", "CS0315", "CS0452", "CS0453", "CS8377", "CS9244" ->
              "a type argument breaks a constraint";
          case "CS1929" -> "an extension wants another receiver";
          case "CS0176" -> "the member is `static`";
          case "CS0120" -> "the member needs an object";
          case "CS1955" -> "the member cannot be called like a method";
          case "CS1593", "CS1661" -> "the lambda has the wrong parameters";
          case "CS1662" -> "the lambda returns the wrong type";
          case "CS1660" -> "a lambda cannot be passed here";
          case "CS9174" -> "a collection expression cannot be passed here";
          case "CS0123" -> "no overload matches the delegate";
          case "CS0407" -> "the method has the wrong return type";
          case "CS0029", "CS0266", "CS0428" -> "the types do not match";
          case "CS0019" -> "the operator does not apply";
          case "CS0191", "CS0200" -> "the member is read-only";
          case "CS0021" -> "the object cannot be indexed";
          case "CS0117", "CS1061" -> "there is no such member";
          default -> "the code does not fit what is in reach";
        });
  }
}
