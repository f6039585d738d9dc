package dev.ambit.fixes.members;

import com.google.common.collect.Iterables;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Indentation;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.fixes.edit.Words;
import dev.ambit.fixes.uses.ReceiverFault;
import dev.ambit.semantics.Semantics;
import dev.ambit.semantics.Trees;
import dev.ambit.semantics.Usages;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeNotation;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.text.Span;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.FileView;
import java.util.ArrayList;
import java.util.List;

/** Gives a nested class the outer instance that it lacks: one that it holds, or a new field. */
public final class PassOwner {
  private PassOwner() {}

  public static void propose(Use use, Proposals proposals) {
    Problem problem = proposals.problem();
    if (!(problem.unit() instanceof Unit.Code code)) {
      return;
    }

    SourceType nested = code.type();
    TypeSymbol outer = nested.container();
    useParameter(problem, code, use, proposals);
    if (outer == null || !isReachedThrough(outer, use, problem.view(), code)) {
      return;
    }
    List<Member> held = nested.members().stream().filter(member -> holds(member, outer)).toList();
    for (Member member : held) {
      Edits.Builder edits = Edits.builder().mustResolve();
      qualify(problem.view(), code, use, member.name(), edits);

      proposals.add(
          held.size() == 1 ? Rank.USE : Rank.MANUAL,
          new Remedy.UseThrough(use.symbol(), member.name()),
          edits.build());
    }
    if (held.isEmpty() && canTakeOwner(nested, outer)) {
      passOwner(problem.view(), nested, outer, proposals);
    }
  }

  /** Only the author knows whether a parameter of the right type is the object that is meant. */
  private static void useParameter(Problem problem, Unit.Code code, Use use, Proposals proposals) {
    NamedType owner = use.owner();
    if (code.header() == null || owner == null || isReadOnlyWrite(use)) {
      return;
    }
    for (Signature.Param parameter : code.header().member().signature().parameters()) {
      if (parameter.refKind() == RefKind.NONE
          && parameter.type() instanceof NamedType type
          && ReceiverFault.isA(type, owner)) {
        Edits.Builder edits = Edits.builder().mustResolve();
        putBefore(problem.view(), use, parameter.name(), edits);
        proposals.add(
            Rank.MANUAL, new Remedy.UseThrough(use.symbol(), parameter.name()), edits.build());
      }
    }
  }

  private static boolean isReadOnlyWrite(Use use) {
    return use.form() != Use.Form.READ
        && use.symbol().origins().stream()
            .anyMatch(each -> ModifierEdits.has(each, Modifier.READONLY));
  }

  /** The instance takes the place of the type's name in {@code Report.pages}. */
  private static void putBefore(FileView view, Use use, String instance, Edits.Builder edits) {
    Expr type = use.receiver() == null || !use.receiver().isType() ? null : use.receiver().syntax();
    if (type != null && view.span(type).end() < view.span(use.name()).start()) {
      edits.replace(view, view.span(type), instance);
    } else {
      edits.insert(view, view.span(use.name()).start(), instance + ".");
    }
    edits.rebind(view, use.name());
  }

  private static boolean isReachedThrough(TypeSymbol outer, Use use, FileView view, Unit unit) {
    return use.status() == Use.Status.OUTER_INSTANCE
        && use.symbol().container() != null
        && Hierarchy.inherits(outer, use.symbol().container()) == Truth.YES
        && Trees.hasThis(view, unit, view.span(use.name()).start())
        && !isReadOnlyWrite(use)
        && outer.kind() != TypeSymbol.Kind.STRUCT;
  }

  private static boolean holds(Member member, TypeSymbol outer) {
    return (member.kind() == Member.Kind.FIELD
            || (member.kind() == Member.Kind.PROPERTY && member.getter() != null))
        && !member.is(Trait.STATIC)
        && !member.is(Trait.EXPLICIT)
        && Types.same(member.signature().type(), outer.selfType()) == Truth.YES;
  }

  /** A parameter or local of the same name may stand in the way. */
  private static void qualify(
      FileView view, Unit.Code code, Use use, String holder, Edits.Builder edits) {
    boolean shadowed =
        code.header() != null
            && Words.occursIn(view.text().slice(view.span(code.header().declaration())), holder);
    putBefore(view, use, (shadowed ? "this." : "") + holder, edits);
  }

  private static boolean canTakeOwner(SourceType nested, TypeSymbol outer) {
    TypeDeclaration declaration = SourceType.syntax(nested.origins().getFirst());
    return declaration.kind() == TypeDeclaration.Kind.CLASS
        && declaration.parameters() == null
        && nested.origins().size() == 1
        && !nested.mayHaveUnseenPart()
        && !outer.is(Trait.STATIC)
        && !nested.members(Member.CONSTRUCTOR).isEmpty();
  }

  private static void passOwner(
      FileView view, SourceType nested, TypeSymbol outer, Proposals proposals) {
    TypeDeclaration declaration = SourceType.syntax(nested.origins().getFirst());
    String field = Words.unusedIn(view.text().slice(view.span(declaration)), "owner");
    String parameter = TypeNotation.simple(outer) + " " + field;
    Semantics semantics = Semantics.of(proposals.problem().snapshot());
    Checkpoint checkpoint = proposals.verifier().checkpoint();
    List<Member> constructors = nested.members(Member.CONSTRUCTOR);
    List<Usages.Usage> usages =
        semantics.usesOf(constructors, checkpoint).ifComplete().orElse(null);
    Edits.Builder edits = Edits.builder().mustResolve();
    if (usages == null
        || isCreatedGenerically(semantics.usesOf(List.of(nested), checkpoint))
        || !usages.stream().allMatch(usage -> passAt(usage, nested, outer, field, edits))
        || !constructors.stream()
            .allMatch(each ->
                !(each instanceof SourceMember written)
                    || addParameter(view, written.declaration(), parameter, field, edits))) {
      return;
    }
    List<String> lines = new ArrayList<>(List.of("private readonly " + parameter + ";", ""));
    if (constructors.getFirst().is(Trait.SYNTHESIZED)) {
      String header =
          constructors.getFirst().accessibility().keywords()
              + " "
              + nested.name()
              + "("
              + parameter
              + ")";
      lines.addAll(List.of(header, "{", "\t" + assignment(field), "}", ""));
    }
    edits.add(
        view.path(), Indentation.atStart(view, view.span(declaration.block()).start(), lines));
    for (Unit unit : view.units()) {
      if (unit instanceof Unit.Code code && code.type() == nested) {
        view.bind(unit).uses().stream()
            .filter(use -> isReachedThrough(outer, use, view, unit))
            .forEach(use -> qualify(view, code, use, field, edits));
      }
    }
    long sites = usages.stream().filter(usage -> usage.use().form() == Use.Form.CREATE).count();

    proposals.add(Rank.ADDITION, new Remedy.PassOwner(outer, nested, (int) sites), edits.build());
  }

  private static boolean addParameter(
      FileView view,
      MemberDeclaration constructor,
      String parameter,
      String field,
      Edits.Builder edits) {
    Body body = constructor.body();
    if (body == null || constructor.parameterList() == null) {
      return false;
    }
    edits.insert(
        view,
        view.span(constructor.parameterList()).start() + 1,
        parameter + (constructor.parameters().isEmpty() ? "" : ", "));
    if (constructor.initializer() != null && !constructor.initializer().toBase()) {
      return true;
    }
    String text = view.text().content();
    Span span = view.span(body);
    if (text.startsWith("{", span.start())) {
      edits.add(view.path(), Indentation.atStart(view, span.start(), List.of(assignment(field))));
      return true;
    }
    int arrow = text.lastIndexOf("=>", span.start());
    edits
        .replace(view, new Span(arrow, arrow + 2), "{ " + assignment(field))
        .insert(view, view.span(constructor).end(), " }");
    return true;
  }

  private static String assignment(String field) {
    return "this." + field + " = " + field + ";";
  }

  /** Adds the argument to one use of a constructor, and says whether there is one to give. */
  private static boolean passAt(
      Usages.Usage usage, SourceType nested, TypeSymbol outer, String field, Edits.Builder edits) {
    FileView view = usage.view();
    Use use = usage.use();
    TypeSymbol here = use.verdict().site().type();
    if (use.syntax() instanceof ConstructorCall call && !call.toBase()) {
      edits.rebind(view, use.name());
      return addArgument(view, view.span(call.blamed()).end(), field, call.arguments(), edits);
    }
    NamedType around = use.owner() == null ? null : use.owner().container();
    if (!(use.syntax() instanceof Expr.New creation)
        || here == null
        || around == null
        || !Trees.hasThis(view, usage.unit(), view.span(creation).start())) {
      return false;
    }
    if (!ReceiverFault.isA((here == nested ? outer : here).selfType(), around)) {
      return false;
    }
    int end =
        creation.type() != null
            ? view.span(creation.type()).end()
            : view.span(creation).start() + "new".length();
    edits.rebind(view, use.name());
    return addArgument(view, end, here == nested ? field : "this", creation.arguments(), edits);
  }

  private static boolean addArgument(
      FileView view, int after, String argument, List<Argument> others, Edits.Builder edits) {
    int open = Trees.parenthesisAfter(view, after);
    if (open >= 0) {
      edits.insert(view, open + 1, argument + (others.isEmpty() ? "" : ", "));
    } else if (others.isEmpty()) {
      edits.insert(view, after, "(" + argument + ")");
    }
    return open >= 0 || others.isEmpty();
  }

  /**
   * Whether it is, or may be, given for a {@code new()} constraint, or to a library that creates
   * it.
   */
  private static boolean isCreatedGenerically(Usages ofType) {
    return ofType.all().stream().anyMatch(PassOwner::isHandedToLibrary)
        || ofType.all().stream()
            .flatMap(usage -> usage.view().bind(usage.unit()).uses().stream())
            .anyMatch(use -> createsItsArgument(use.symbol()));
  }

  /** A serializer or a container that is told the type would look for the constructor that goes. */
  private static boolean isHandedToLibrary(Usages.Usage usage) {
    Node parent =
        Iterables.find(
            Trees.around(usage.view(), usage.unit(), usage.use().syntax()),
            Expr.class::isInstance,
            null);
    if (!(parent instanceof Expr.Member access) || access.typeArguments().isEmpty()) {
      return false;
    }
    return Semantics.at(usage.view(), usage.view().span(access.name()).start()).uses().stream()
        .map(Use::symbol)
        .noneMatch(generic ->
            generic instanceof TypeSymbol
                || generic.isInWorkspace()
                || generic.name().equals("Empty")
                || ((Member) generic).container().namespace().equals("System.Linq"));
  }

  private static boolean createsItsArgument(Symbol symbol) {
    List<TypeParameter> parameters =
        symbol instanceof TypeSymbol type
            ? type.typeParameters()
            : ((Member) symbol).typeParameters();
    return symbol.name().equals("CreateInstance")
        || parameters.stream().anyMatch(each -> each.has(TypeParameter.Bound.CONSTRUCTOR));
  }
}
