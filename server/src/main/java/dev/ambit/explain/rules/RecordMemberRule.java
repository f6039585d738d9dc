package dev.ambit.explain.rules;

import dev.ambit.checks.RecordMembers;
import dev.ambit.checks.RecordMembers.RecordMember;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.Keywords;
import java.util.List;

/** A member that replaces one of a record's own keeps its accessibility. */
public final class RecordMemberRule extends Rule<RecordMember> {
  public RecordMemberRule() {
    super(RecordMember.class, RecordMember.Codes.values(), "records", new RecordMembers());
  }

  @Override
  Line message(RecordMember finding) {
    Line start = Phrases.standing(finding.member());
    return switch (finding.code()) {
      case CS8878 ->
          start.then(
              ", but a record's copy constructor must be `public` or `protected`, so that derived records can call it");
      case CS8873 ->
          start.then(", but it replaces a method that every record offers, so it must be `public`");
      case CS8875 ->
          start.then(
              ", but it must be `protected`: a record and its derived records share it, and nobody else");
      default ->
          start.then(
              ", but it must be `private`: no record derives from {}",
              finding.member().container());
    };
  }

  @Override
  void explain(RecordMember finding, Page page, Neighbours neighbours) {
    page.paragraph("{}.", message(finding).underLead("✗ "));
    page.paragraph(
        "The compiler writes this member for every record, unless you do. The rest of what it writes relies on yours having the same accessibility.");
  }

  @Override
  List<Line> byHand(RecordMember finding) {
    return List.of(Line.of("delete it, and let the compiler write it"));
  }

  @Override
  void propose(RecordMember finding, Proposals proposals) {
    Keywords.require(finding.member(), finding.required(), proposals);
  }
}
