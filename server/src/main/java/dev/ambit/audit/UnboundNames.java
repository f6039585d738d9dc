package dev.ambit.audit;

import dev.ambit.access.Site;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Unresolved;
import dev.ambit.binding.Use;
import dev.ambit.semantics.BoundUnit;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Pattern;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.Stmt;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names in one unit that were not bound, and says what each of them may stand for. */
final class UnboundNames {
  private final Survey survey;
  private final BoundUnit typed;
  private final Site site;
  private final Set<Integer> handled = new HashSet<>();
  private final IdentityHashMap<Node, RefKind> byReference = new IdentityHashMap<>(0);
  private final Set<Node> steppedAndRead = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private final Set<Node> statements = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private boolean meetsDynamic;

  UnboundNames(Survey survey, BoundUnit typed) {
    this.survey = survey;
    this.typed = typed;
    this.site = new Site(typed.view().assembly(), typeAround(typed.unit()));
  }

  static @Nullable TypeSymbol typeAround(Unit unit) {
    if (unit instanceof Unit.Code code) {
      return code.type();
    }
    if (unit instanceof Unit.MemberHeader header) {
      return header.member().container();
    }
    return unit instanceof Unit.TypeHeader header ? header.type() : null;
  }

  void run() {
    typed.nodes().forEach(this::visit);
    for (Unresolved access : typed.bound().unresolved()) {
      if (!handled.contains(access.name().from())) {
        add(access.name().text(), access.name(), PossibleUses.Reach.ANYTHING, null);
      }
    }
    for (Use use : meetsDynamic ? typed.bound().uses() : List.<Use>of()) {
      // A dynamic argument picks its overload at run time, among those in reach.
      if (use.symbol() instanceof Member member && !member.signature().parameters().isEmpty()) {
        String name = Declared.isConstructor(member) ? member.container().name() : member.name();
        add(name, use.name(), PossibleUses.Reach.ANYTHING, null);
      }
    }
  }

  /** Whether the result of {@code x++} is used. */
  boolean readsResult(Node operand) {
    return steppedAndRead.contains(operand);
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isWholeBody(Node node) {
    return typed.bound().syntax() != null && typed.bound().syntax().root() == node;
  }

  RefKind refKindOf(Node value) {
    return byReference.getOrDefault(value, RefKind.NONE);
  }

  private void visit(Node node) {
    meetsDynamic |= node instanceof Expr value && typed.typeOf(value) == Type.Special.DYNAMIC;
    switch (node) {
      case Expr.Member member -> {
        if (typed.usesAt(member.name()).isEmpty() || typed.isUnresolved(member.name())) {
          addMember(member);
        }
      }
      case Expr.Call call -> notePassing(call.arguments());
      case Expr.New creation -> {
        notePassing(creation.arguments());
        if (creation.type() == null
            && typed.usesOf(creation).isEmpty()
            && !isForeign(typed.typeOf(creation))) {
          add(
              PossibleUses.creationWith(creation.arguments().size()),
              creation,
              PossibleUses.Reach.ANYTHING,
              null);
          add(Member.CONSTRUCTOR, creation, PossibleUses.Reach.ANYTHING, null);
        }
      }
      case Expr.Unary unary
          when unary.operator() == Expr.UnaryOperator.REF
              || unary.operator() == Expr.UnaryOperator.ADDRESS ->
          byReference.put(unary.operand(), RefKind.REF);
      case Stmt.Evaluate statement -> statements.add(statement.value());
      case Stmt.For loop -> statements.addAll(loop.steps());
      case Expr.Unary step when !statements.contains(step) && !isWholeBody(step) ->
          steppedAndRead.add(step.operand());
      case Pattern.Shape shape -> {
        for (Pattern.Sub property : shape.properties()) {
          property.path().stream()
              .filter(name -> typed.usesAt(name).isEmpty())
              .forEach(name -> add(name.text(), name, PossibleUses.Reach.ANYTHING, null));
        }
      }
      default -> {}
    }
  }

  private void notePassing(List<Argument> arguments) {
    for (Argument argument : arguments) {
      if (argument.refKind() != RefKind.NONE) {
        byReference.put(argument.value(), argument.refKind());
      }
    }
  }

  private void addMember(Expr.Member member) {
    Name name = member.name();
    handled.add(name.from());
    Type receiver = typed.typeOf(member.target());
    receiver =
        receiver == null || member.link() == Expr.Link.DOT
            ? receiver
            : Types.withoutNullable(receiver);
    if (receiver == null && !typed.isUnresolved(name) && isDottedName(member.target())) {
      // A part of a namespace's name.
      return;
    }
    if (receiver == Type.Special.DYNAMIC) {
      add(name.text(), name, PossibleUses.Reach.DYNAMIC, null);
    } else if (receiver instanceof NamedType named) {
      add(name.text(), name, PossibleUses.Reach.ANYTHING, named.definition());
    } else if (receiver instanceof Type.Array
        || receiver instanceof Type.Tuple
        || receiver instanceof Type.Anonymous
        || PlainCode.isAssertionClass(member.target(), typed)) {
      add(name.text(), name, PossibleUses.Reach.EXTENSIONS, null);
    } else {
      add(name.text(), name, PossibleUses.Reach.ANYTHING, null);
    }
  }

  private static boolean isForeign(@Nullable Type type) {
    return type instanceof NamedType named
        ? !named.definition().isInWorkspace() && !named.is(Known.NULLABLE)
        : type instanceof Type.Unknown unknown && unknown.named() && unknown.refused() == null;
  }

  private static boolean isDottedName(Expr expression) {
    return expression instanceof Expr.Identifier
        || expression instanceof Expr.TypeName
        || (expression instanceof Expr.Member member && isDottedName(member.target()));
  }

  private void add(String name, Node at, PossibleUses.Reach reach, @Nullable TypeSymbol receiver) {
    survey.possible.add(
        name,
        new PossibleUses.Place(site, reach, receiver, Exemption.UNRESOLVED),
        typed.view().location(at));
  }
}
