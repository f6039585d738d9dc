package dev.ambit.fixes.members;

import com.google.common.collect.Iterables;
import dev.ambit.binding.Overrides;
import dev.ambit.binding.Use;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Header;
import dev.ambit.fixes.edit.Indentation;
import dev.ambit.fixes.edit.Words;
import dev.ambit.fixes.uses.ReceiverFault;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Trees;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeNotation;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.Trivia;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.FileView;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Adds a {@code protected static} method to the base class that uses the member on any instance,
 * and calls that. The receiver rule does not apply to static members.
 */
public final class Bridge {
  /** The method to add, and the edits that make the use call it. */
  private record Design(String name, String signature, String statement, List<TextEdit> call) {}

  private Bridge() {}

  public static void propose(Proposals proposals) {
    Problem problem = proposals.problem();
    ReceiverFault fault = ReceiverFault.in(problem);
    if (fault == null || !(fault.use().symbol() instanceof Member used)) {
      return;
    }
    Member member = OverrideChains.root(used);
    TypeSymbol base = member.container();
    Header header = Header.of(problem.snapshot(), member);
    Expr.Member access = Trees.accessOf(problem.view(), problem.unit(), fault.use());
    if (header == null
        || access == null
        || access.link() != Expr.Link.DOT
        || Trees.isConditional(access)
        || !isInherited(fault, base)) {
      return;
    }
    Design design = design(problem, fault.use(), access, header, base);
    if (design == null) {
      return;
    }
    Accessibility accessibility =
        Accessibility.INTERNAL.covers(fault.use().verdict().symbol().accessibility())
            ? Accessibility.PRIVATE_PROTECTED
            : Accessibility.PROTECTED;
    List<String> lines =
        List.of(
            accessibility.keywords() + " static " + design.signature(),
            "{",
            "\t" + design.statement(),
            "}");
    boolean exists = Indentation.holds(header.view(), base, lines);
    if (!exists && isTaken(design.name(), base, problem.view())) {
      return;
    }
    Edits.Builder edits = Edits.builder().mustResolve();
    design.call().forEach(edit -> edits.add(problem.view().path(), edit));
    if (!exists) {
      edits.add(
          header.view().path(), Indentation.after(header.view(), header.declaration(), lines));
    }

    proposals.add(
        exists ? Rank.USE : Rank.ADDITION,
        new Remedy.Bridge(design.name(), base, accessibility, exists),
        edits.build());
  }

  /** The site and the receiver must inherit the same construction of a generic base. */
  private static boolean isInherited(ReceiverFault fault, TypeSymbol base) {
    return base.kind() == TypeSymbol.Kind.CLASS
        && Hierarchy.constructions(fault.through(), base).stream()
            .anyMatch(each -> ReceiverFault.isA(fault.lenders().getFirst().selfType(), each));
  }

  private static @Nullable Design design(
      Problem problem, Use use, Expr.Member access, Header header, TypeSymbol base) {
    FileView view = problem.view();
    List<Node> around = Trees.around(view, problem.unit(), access);
    Node parent = around.isEmpty() ? null : around.getFirst();
    String self = Words.unusedIn(header.text(), "target");
    String receiver = TypeNotation.simple(base) + " " + self;
    String reached = self + "." + header.name();
    String stem = Character.toUpperCase(stemOf(use).charAt(0)) + stemOf(use).substring(1);
    MemberDeclaration.Kind kind = header.declaration().kind();
    if (kind == MemberDeclaration.Kind.METHOD
        && parent instanceof Expr.Call call
        && call.target().equals(access)) {
      int open = Trees.parenthesisAfter(view, view.span(access).end());
      String typeArguments =
          view.text().slice(new Span(view.span(access.name()).end(), view.span(access).end()));
      String parameters =
          String.join(", ", Iterables.concat(List.of(receiver), header.parameters()));
      return redirect(
              view,
              access,
              open + 1,
              "Call" + stem + typeArguments,
              call.arguments().isEmpty() ? "" : ", ")
          .map(edits ->
              new Design(
                  "Call" + stem,
                  header.type()
                      + " Call"
                      + stem
                      + header.typeParameters()
                      + "("
                      + parameters
                      + ")"
                      + header.constraints(),
                  header.forwarding(
                      reached + header.typeParameters() + "(" + header.arguments() + ")"),
                  edits))
          .orElse(null);
    }
    if (kind != MemberDeclaration.Kind.FIELD && kind != MemberDeclaration.Kind.PROPERTY) {
      return null;
    }
    if (use.form() == Use.Form.READ && !needsVariable(use, access, parent)) {
      return redirect(view, access, view.span(access).end(), "Get" + stem, ")")
          .map(edits ->
              new Design(
                  "Get" + stem,
                  header.type() + " Get" + stem + "(" + receiver + ")",
                  "return " + reached + ";",
                  edits))
          .orElse(null);
    }
    if (parent instanceof Expr.Assign assign
        && assign.target().equals(access)
        && assign.operator() == null
        && around.size() > 1
        && around.get(1) instanceof Stmt.Evaluate
        && isSettable(use, header)) {
      Span value = view.span(assign.value());
      int equals = Trivia.skip(view.text().content(), view.span(access).end());
      return redirect(view, access, equals + 1, "Set" + stem, ",")
          .map(edits ->
              new Design(
                  "Set" + stem,
                  "void Set" + stem + "(" + receiver + ", " + header.type() + " value)",
                  reached + " = value;",
                  List.of(edits.get(0), edits.get(1), TextEdit.insert(value.end(), ")"))))
          .orElse(null);
    }
    return null;
  }

  private static String stemOf(Use use) {
    return use.symbol().name().replaceFirst("^(m?_+)(?=.)", "");
  }

  /** Opens a call before the receiver, and replaces what follows the receiver up to {@code end}. */
  private static Optional<List<TextEdit>> redirect(
      FileView view, Expr.Member access, int end, String callee, String rest) {
    Span target = view.span(access.target());
    if (end < target.end() || Words.hasTrivia(view.text().slice(new Span(target.end(), end)))) {
      return Optional.empty();
    }
    return Optional.of(
        List.of(
            TextEdit.insert(target.start(), callee + "("),
            new TextEdit(new Span(target.end(), end), rest)));
  }

  /**
   * A method returns a copy, which will not do for a reference, nor for a struct that may change.
   */
  private static boolean needsVariable(Use use, Expr.Member access, @Nullable Node parent) {
    Type type = ((Member) use.symbol()).signature().type();
    boolean mayBeStruct =
        !(type instanceof NamedType named)
            || (Types.isValueType(named) && named.definition().known() == null);
    List<Argument> arguments =
        parent instanceof Expr.Call call
            ? call.arguments()
            : parent instanceof Expr.New creation ? creation.arguments() : List.of();
    return (mayBeStruct
            && !(type instanceof Type.Array)
            && (parent instanceof Expr.Member || parent instanceof Expr.Index))
        || (parent instanceof Expr.Unary unary
            && (unary.operator() == Expr.UnaryOperator.REF
                || unary.operator() == Expr.UnaryOperator.ADDRESS))
        || arguments.stream()
            .anyMatch(each -> each.value().equals(access) && each.refKind() != RefKind.NONE);
  }

  private static boolean isSettable(Use use, Header header) {
    if (header.declaration().kind() == MemberDeclaration.Kind.FIELD) {
      return !header.declaration().modifiers().has(Modifier.READONLY);
    }
    Accessor setter = Overrides.setter((Member) use.symbol());
    return setter != null
        && setter.kind() == Accessor.Kind.SET
        && setter.accessibility() != Accessibility.PRIVATE;
  }

  private static boolean isTaken(String name, TypeSymbol base, FileView site) {
    return base.name().equals(name)
        || !base.members(name).isEmpty()
        || !base.nestedTypes(name).isEmpty()
        || Words.occursIn(site.text().content(), name);
  }
}
