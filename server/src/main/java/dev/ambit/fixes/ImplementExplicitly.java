package dev.ambit.fixes;

import com.google.common.collect.Iterables;
import dev.ambit.access.Site;
import dev.ambit.checks.Finding;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Leaves a member as narrow as it is, and has an explicit implementation forward to it. */
final class ImplementExplicitly implements Family {
  @Override
  public void propose(Problem problem, Proposals proposals) {
    if (!(problem.finding() instanceof Finding.ImplementationNotPublic first)) {
      return;
    }
    // The members that one interface misses share one diagnostic.
    List<Finding.ImplementationNotPublic> all =
        Problem.behind(problem.snapshot(), problem.diagnostic()).stream()
            .filter(each -> each.view().project().equals(problem.view().project()))
            .map(each -> (Finding.ImplementationNotPublic) each.finding())
            .toList();
    String title =
        "Implement "
            + Titles.of(declared(first.promised()))
            + (all.size() == 1 ? "" : " and " + Titles.count(all.size() - 1, "more member"))
            + " explicitly, by forwarding";
    List<Fix> fixes = new ArrayList<>();
    for (Function<List<String>, String> choice :
        List.<Function<List<String>, String>>of(ways -> ways.get(0), Iterables::getLast)) {
      Edits.Builder edits = Edits.builder().mustResolve();
      if (all.stream().allMatch(each -> implement(problem, each, choice, edits))) {
        fixes.add(new Fix(title, edits.build(), Fix.Exposure.NONE, Fix.Standing.ALTERNATIVE));
      }
    }
    proposals.addFirstOf(fixes);
  }

  private static boolean implement(
      Problem problem,
      Finding.ImplementationNotPublic finding,
      Function<List<String>, String> choice,
      Edits.Builder edits) {
    Member promised = declared(finding.promised());
    Member candidate = declared(finding.candidate());
    Header header = Header.of(problem.snapshot(), candidate);
    List<NamedType> contracts =
        Hierarchy.constructions(finding.type().selfType(), promised.container());
    if (header == null
        || candidate.container() != finding.type()
        || candidate.is(Trait.STATIC)
        || contracts.size() != 1) {
      return false;
    }
    String start =
        header.type()
            + " "
            + choice.apply(Spelling.of(contracts.get(0), Site.in(finding.type())))
            + "."
            + header.name();
    String reached = "this." + header.name();
    List<String> lines = new ArrayList<>();
    // An explicit implementation cannot repeat the constraints that give `T?` its meaning.
    if (candidate.kind() == Member.Kind.METHOD
        && (candidate.typeParameters().isEmpty() || !header.text().contains("?"))) {
      lines.addAll(
          List.of(start + header.typeParameters() + "(" + header.bareParameters() + ")", "{"));
      lines.add(
          "\t"
              + header.forwarding(
                  reached + header.typeParameters() + "(" + header.arguments() + ")"));
    } else if (candidate.kind() == Member.Kind.PROPERTY) {
      lines.addAll(List.of(start, "{"));
      for (Accessor accessor : OverrideChains.accessorsOf(promised)) {
        Accessor own = OverrideChains.counterpart(accessor, candidate);
        if (own == null || own.kind() != accessor.kind() || own.kind() == Accessor.Kind.INIT) {
          return false;
        }
        lines.add(
            own.kind() == Accessor.Kind.GET
                ? "\tget { return " + reached + "; }"
                : "\tset { " + reached + " = value; }");
      }
    } else {
      return false;
    }
    lines.add("}");
    edits.add(header.view().path(), Layout.after(header.view(), header.declaration(), lines));
    return true;
  }

  private static Member declared(Symbol symbol) {
    return symbol instanceof Accessor accessor ? accessor.owner() : (Member) symbol;
  }
}
