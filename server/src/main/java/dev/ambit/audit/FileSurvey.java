package dev.ambit.audit;

import dev.ambit.access.Site;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.semantics.BoundUnit;
import dev.ambit.semantics.Semantics;
import dev.ambit.semantics.Units;
import dev.ambit.semantics.conventions.Conventions;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.text.Span;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Surveys one file, as one target compiles it. */
final class FileSurvey {
  private static final Pattern CREF = Pattern.compile("cref\\s*=\\s*[\"']([^\"'(]{1,300})");
  private static final Pattern GRANT =
      Pattern.compile("InternalsVisibleTo\\w*\\s*\\(\\s*\"?([^\",)]*)");

  private final Survey survey;
  private final FileView view;
  private final IfBranches branches;
  private final boolean inTest;

  /** What no target of this project compiles, in order. */
  private final List<Span> unseen;

  private final Set<String> unseenWords = new HashSet<>();
  private final Set<List<Object>> retypable = new HashSet<>();

  FileSurvey(Survey survey, FileView view, List<FileView> all) {
    this.survey = survey;
    this.view = view;
    this.inTest = survey.isTest(view.assembly());
    this.branches = new IfBranches(view);
    this.unseen = branches.isEmpty() ? List.of() : IfBranches.leftOutByAll(view, all);
  }

  void run(Checkpoint checkpoint) {
    unseen.forEach(this::addInactive);
    addLinks();
    List<Diagnostic> failed = Semantics.forEachUnit(view, checkpoint, this::add);
    survey.failures.addAll(failed);
    if (!failed.isEmpty() || !view.syntax().errors().isEmpty()) {
      // Any name in the file may then be in use.
      addWords(
          new Span(0, view.text().length()),
          null,
          PossibleUses.Reach.SIGNATURE,
          Exemption.UNRESOLVED);
    }
  }

  private void addInactive(Span region) {
    Unit unit = view.unitAt(region.start());
    TypeSymbol type = UnboundNames.typeAround(unit);
    boolean inBody = unit instanceof Unit.Code code && holds(view.span(code.body()), region);
    boolean inType =
        type != null
            && type.origins().stream()
                .anyMatch(part ->
                    part.file() == view.source()
                        && part.declaration() instanceof TypeDeclaration declaration
                        && holds(view.span(declaration.block()), region));
    addWords(
        region,
        inType ? type : null,
        inBody ? PossibleUses.Reach.ANYTHING : PossibleUses.Reach.SIGNATURE,
        Exemption.UNSEEN_CODE);
    if (type != null && !inBody) {
      survey.unseen.addUnseenMembers(type);
    }
    // A signed and an unsigned branch usually name the same friends.
    if (GRANT
        .matcher(view.text().slice(region))
        .results()
        .anyMatch(grant -> !view.assembly().friendNames().contains(grant.group(1).strip()))) {
      survey.unseen.addUnseenGrant(view.assembly());
    }
  }

  private static boolean holds(Span outer, Span inner) {
    return outer.start() <= inner.start() && inner.end() <= outer.end();
  }

  private void addWords(
      Span span, @Nullable TypeSymbol type, PossibleUses.Reach reach, Exemption why) {
    String code = TextWords.withoutComments(view.text().slice(span));
    PossibleUses.Place place =
        new PossibleUses.Place(new Site(view.assembly(), type), reach, null, why);
    TextWords.forEach(
        code,
        (word, offset) -> {
          unseenWords.add(word);
          survey.possible.add(word, place, locate(span.start() + offset));
        });
    survey.unseen.addHeaders(code);
    if (UnseenCode.createsUnnamed(code)) {
      survey.possible.add(PossibleUses.creationWith(0), place, locate(span.start()));
    }
  }

  private void addLinks() {
    String text = view.text().content();
    if (!text.contains("cref")) {
      return;
    }
    // A comment belongs to the first type that ends after it, or to a type around that one.
    TreeMap<Integer, TypeSymbol> byEnd = new TreeMap<>();
    for (Unit unit : view.units()) {
      if (unit instanceof Unit.TypeHeader header) {
        byEnd.put(view.span(header.declaration()).end(), header.type());
      }
    }
    for (Matcher cref = CREF.matcher(text); cref.find(); ) {
      Map.Entry<Integer, TypeSymbol> type = byEnd.ceilingEntry(cref.start());
      Site site = new Site(view.assembly(), type == null ? null : type.getValue());
      PossibleUses.Place place =
          new PossibleUses.Place(site, PossibleUses.Reach.LINK, null, Exemption.UNSEEN_CODE);
      Location where = locate(cref.start(1));
      TextWords.forEach(cref.group(1), (word, offset) -> survey.possible.add(word, place, where));
    }
  }

  private Location locate(int offset) {
    return Location.in(view.path(), view.text(), Span.at(offset));
  }

  private void add(BoundUnit typed) {
    Unit unit = typed.unit();
    ParsedBody body = typed.bound().syntax();
    if (unit instanceof Unit.Code code && body != null && !body.errors().isEmpty()) {
      addWords(
          view.span(code.body()), code.type(), PossibleUses.Reach.ANYTHING, Exemption.UNRESOLVED);
    }
    Symbol owner =
        unit instanceof Unit.MemberHeader member
            ? member.member()
            : unit instanceof Unit.TypeHeader type ? type.type() : null;
    UnboundNames unbound = new UnboundNames(survey, typed);
    unbound.run();
    new Handovers(survey.evidenceOf(view.assembly()), typed).run();
    for (Use use : typed.bound().uses()) {
      if (use.symbol().isInWorkspace()) {
        add(use, unit, unbound);
        if (owner != null && use.symbol() instanceof TypeSymbol type && isExposed(use, unit)) {
          addExposure(type, owner);
        }
      }
    }
    if (owner instanceof TypeSymbol type) {
      // The answer is kept, and here it is worked out on all cores.
      Conventions.pinOf(type);
    }
    if (owner != null) {
      survey.grants.addOverride(owner, view);
      noteBranches(owner, Objects.requireNonNull(Units.declarationOf(unit)));
    }
  }

  private void add(Use use, Unit unit, UnboundNames unbound) {
    Symbol symbol = use.symbol();
    Site site = use.verdict().site();
    survey.grants.add(use, view);
    if (use.form() == Use.Form.IMPLIED && Declared.isConstructor(symbol)) {
      // A `new()` constraint asks that it be public.
      survey.evidenceOf(view.assembly()).names().addExact(symbol, view.location(use.name()));
    }
    if (symbol instanceof Member member) {
      boolean recurs =
          unit instanceof Unit.Code code
              && code.header() != null
              && code.header().member() == member;
      addReach(member, use, recurs);
      if (member.kind() == Member.Kind.FIELD || member.kind() == Member.Kind.PROPERTY) {
        addAccess(member, use, unbound);
      }
      Accessor setter = member.setter();
      if (setter != null && (use.form() == Use.Form.WRITE || use.form() == Use.Form.READ_WRITE)) {
        addReach(setter, use, false);
      }
      if (!unseenWords.isEmpty()
          && !Declared.isConstructor(member)
          && retypable.add(List.of(member, site))) {
        // Under other symbols, a receiver may have a type that only the inactive code names.
        survey.add(
            new Survey.Retypable(member, site, unseenWords::contains, view.location(use.name())));
      }
    }
    // An alias, an heir or an extension may lead to a type's members without naming it.
    for (TypeSymbol type = symbol instanceof TypeSymbol named ? named : symbol.container();
        type != null;
        type = type.container()) {
      Need need = survey.needOf(type);
      need.addReach(type, site, null);
      if (site.type() == null || !site.type().isWithin(type)) {
        if (!(unit instanceof Unit.TypeHeader header && header.type().isWithin(type))) {
          need.count(use, inTest);
        }
      }
    }
  }

  private void addReach(Symbol symbol, Use use, boolean recurs) {
    Need need = survey.needOf(symbol);
    need.addReach(symbol, use.verdict().site(), use.verdict().receiver());
    if (!recurs) {
      need.count(use, inTest);
    }
  }

  /** To the binder, which asks only about access, what is passed by reference is read. */
  private void addAccess(Member member, Use use, UnboundNames unbound) {
    String branch = branches.at(view.syntax().start(use.name()));
    RefKind passed = unbound.refKindOf(use.syntax());
    Need need = survey.needOf(member);
    need.addAccess(passed == RefKind.OUT ? Use.Form.WRITE : use.form(), branch);
    if (unbound.readsResult(use.syntax()) && use.form() == Use.Form.READ_WRITE) {
      need.addAccess(Use.Form.READ, branch);
    }
    if (passed == RefKind.REF) {
      need.addAccess(Use.Form.WRITE, branch);
    }
  }

  /** A class may implement an interface that is narrower than itself, and bear any attribute. */
  private boolean isExposed(Use use, Unit unit) {
    Declaration declaration = Objects.requireNonNull(Units.declarationOf(unit));
    List<Node> aside = new ArrayList<>(declaration.attributes());
    if (unit instanceof Unit.TypeHeader header
        && header.type().kind() != TypeSymbol.Kind.INTERFACE) {
      List<TypeSyntax> bases = header.declaration().bases();
      boolean hasBase =
          header.type().kind() == TypeSymbol.Kind.CLASS
              && !Types.is(header.type().baseType(), Known.OBJECT);
      aside.addAll(hasBase && !bases.isEmpty() ? bases.subList(1, bases.size()) : bases);
    }
    Span name = view.span(use.name());
    return aside.stream().noneMatch(node -> holds(view.span(node), name));
  }

  private void addExposure(TypeSymbol named, Symbol owner) {
    survey.unseen.addShown(named, owner);
    TypeSymbol home =
        owner instanceof TypeSymbol self ? self : Objects.requireNonNull(owner.container());
    for (TypeSymbol type = named; type != null; type = type.container()) {
      if (!home.isWithin(type)) {
        survey.needOf(type).addExposure(type, owner);
      }
    }
  }

  private void noteBranches(Symbol symbol, Declaration declaration) {
    if (branches.isEmpty()) {
      return;
    }
    Span whole = view.span(declaration);
    int end = whole.end();
    if (declaration instanceof TypeDeclaration type) {
      end = view.span(type.block()).start();
    } else if (declaration instanceof MemberDeclaration member
        && member.body() != null
        && member.accessors().isEmpty()) {
      end = view.span(member.body()).start();
    }
    if (branches.bearOn(new Span(whole.start(), Math.max(whole.start(), end)))) {
      survey.unseen.addConditionalHeader(symbol);
      if (!unseen.isEmpty()) {
        survey.unseen.addUnseenHeader(symbol);
      }
    }
    String branch = branches.at(whole.start());
    if (!branch.equals(IfBranches.ALWAYS)) {
      survey.unseen.addConditional(symbol, branch);
      survey.unseen.addSometimesAbsent(symbol.name());
    }
  }
}
