package dev.ambit.explain.rules;

import dev.ambit.binding.Use;
import dev.ambit.checks.Complaints;
import dev.ambit.checks.Complaints.WrongKey;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Assembly;
import java.util.List;

/** A grant with a key admits only an assembly that is signed with that key. */
public final class WrongKeyRule extends Rule<WrongKey> {
  public WrongKeyRule() {
    super(WrongKey.class, WrongKey.CODE, "grants", new Complaints());
  }

  @Override
  Line message(WrongKey finding) {
    Use use = finding.use();
    Assembly user = use.verdict().site().assembly();
    return Line.of(
        "{} is not signed with the key in its grant: {}, and {} shares that only with a {} that has the key",
        user,
        Phrases.standing(use.verdict().obstacle().symbol()),
        use.verdict().obstacle().symbol().assembly(),
        user);
  }

  @Override
  void explain(WrongKey finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
    page.paragraph(
        "An `InternalsVisibleTo` with a `PublicKey` names one signed assembly. Having its name is not enough.");
  }

  @Override
  List<Line> byHand(WrongKey finding) {
    Use use = finding.use();
    return List.of(
        Line.of(
            "sign {} with that key, by `SignAssembly` and `AssemblyOriginatorKeyFile` in its project file",
            use.verdict().site().assembly()));
  }
}
