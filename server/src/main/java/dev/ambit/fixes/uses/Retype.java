package dev.ambit.fixes.uses;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.binding.Variable;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.TypeSpellings;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Semantics;
import dev.ambit.semantics.Trees;
import dev.ambit.semantics.Usages;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.Pattern;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Declares the receiver of a protected member as the derived class, where all its values are one.
 */
public final class Retype {

  private record Value(FileView view, Expr expression) {}

  private Retype() {}

  public static void propose(Proposals proposals) {
    Problem problem = proposals.problem();
    ReceiverFault fault = ReceiverFault.in(problem);
    Variable variable = fault == null ? null : fault.receiver().variable();
    NamedType derived = fault == null ? null : fault.derivedType();
    if (fault == null || variable == null || variable.written() == null || derived == null) {
      return;
    }
    TypeSyntax written = variable.written();
    List<Value> values = new ArrayList<>();
    if (!addAssigned(problem, variable.name(), values)
        || !(addInitializer(problem, written, values)
            || addArguments(problem, written, derived, proposals.verifier(), values))
        || !values.stream()
            .allMatch(each ->
                Trees.isNull(each.expression())
                    || ReceiverFault.derives(
                        Semantics.typeOf(each.view(), each.expression()), derived))) {
      return;
    }
    Span span =
        problem
            .view()
            .span(
                written instanceof TypeSyntax.Annotated annotated ? annotated.element() : written);
    // With no value to go by, the declared type is as likely to be right as the use.
    boolean shown = values.stream().anyMatch(each -> !Trees.isNull(each.expression()));
    proposals.addFirstOf(
        shown ? Rank.USE : Rank.MANUAL,
        Lists.transform(
            TypeSpellings.of(derived, fault.use().verdict().site()),
            type ->
                new Proposal(
                    new Remedy.Retype(variable.name(), type),
                    Edits.builder()
                        .replace(problem.view(), span, type)
                        .rebind(problem.view(), fault.use().name())
                        .mustResolve()
                        .build())));
  }

  /** Adds what the variable is assigned, and says whether all its uses bear a more derived type. */
  private static boolean addAssigned(Problem problem, String name, List<Value> values) {
    List<Node> unsafe = new ArrayList<>();
    Trees.walk(
        problem.view(),
        problem.unit(),
        (node, outer) -> {
          if (!(node instanceof Expr.Identifier identifier)
              || !identifier.name().text().equals(name)) {
            return;
          }
          List<Node> around = List.copyOf(outer);
          if (around.size() > 1
              && around.get(0) instanceof Expr.Assign assign
              && assign.target().equals(node)
              && assign.operator() == null
              && around.get(1) instanceof Stmt.Evaluate) {
            values.add(new Value(problem.view(), assign.value()));
          } else if (!around.isEmpty() && !isIndifferent(problem, identifier, around)) {
            unsafe.add(node);
          }
        });
    return unsafe.isEmpty();
  }

  /**
   * Whether the code around a read neither infers a type from it, nor could be comparing cousins.
   */
  private static boolean isIndifferent(Problem problem, Expr.Identifier read, List<Node> around) {
    Node parent = around.getFirst();
    return switch (parent) {
      case Expr.Member member -> !infersTypes(problem, member.name());
      case Expr.Binary binary -> {
        Expr other = binary.left().equals(read) ? binary.right() : binary.left();
        yield binary.operator() != Expr.BinaryOperator.COALESCE
            && (Trees.isNull(other) || other instanceof Expr.This);
      }
      case Expr.Is test -> {
        Pattern pattern =
            test.pattern() instanceof Pattern.Not not ? not.operand() : test.pattern();
        yield pattern instanceof Pattern.Constant constant && Trees.isNull(constant.value());
      }
      case Expr.Call call -> {
        Name called =
            call.target() instanceof Expr.Member member
                ? member.name()
                : call.target() instanceof Expr.Identifier simple ? simple.name() : null;
        yield called != null && isByValue(call.arguments(), read) && !infersTypes(problem, called);
      }
      case Expr.New creation -> isByValue(creation.arguments(), read);
      case ConstructorCall call -> isByValue(call.arguments(), read);
      case Stmt.Local local -> !(local.type() instanceof TypeSyntax.Named named && named.is("var"));
      case Expr.Interpolated _ -> true;
      case Expr.Assign assign -> assign.value().equals(read);
      case Stmt.Return _ -> around.stream().noneMatch(Expr.Lambda.class::isInstance);
      default -> false;
    };
  }

  private static boolean infersTypes(Problem problem, Name name) {
    List<Use> uses = Semantics.at(problem.view(), problem.view().span(name).start()).uses();
    return !name.text().equals("nameof")
        && (uses.isEmpty()
            || uses.stream()
                .anyMatch(use ->
                    use.symbol() instanceof Member member
                        && !member.typeParameters().isEmpty()
                        && (use.symbol().is(Trait.EXTENSION_METHOD)
                            || !member.signature().parameters().isEmpty())));
  }

  private static boolean isByValue(List<Argument> arguments, Expr value) {
    return arguments.stream()
        .anyMatch(each -> each.value().equals(value) && each.refKind() == RefKind.NONE);
  }

  /** Says whether the type is that of a plain local, declared by itself. */
  private static boolean addInitializer(Problem problem, TypeSyntax written, List<Value> values) {
    List<Node> around = Trees.around(problem.view(), problem.unit(), written);
    if (around.isEmpty()
        || !(around.getFirst() instanceof Stmt.Local local)
        || local.declarators().size() > 1
        || local.from() != written.from()) {
      return false;
    }
    Expr value = local.declarators().getFirst().value();
    if (value != null) {
      values.add(new Value(problem.view(), value));
    }
    return true;
  }

  /** Says whether the type is that of a parameter whose every argument is known. */
  private static boolean addArguments(
      Problem problem,
      TypeSyntax written,
      NamedType derived,
      Verifier verifier,
      List<Value> values) {
    if (!(problem.unit() instanceof Unit.Code code)
        || code.header() == null
        || !hasOwnSignature(problem.snapshot(), code.header().member())) {
      return false;
    }
    List<Parameter> parameters = code.header().declaration().parameters();
    int index =
        Iterables.indexOf(
            parameters, each -> each.type() != null && each.type().from() == written.from());
    Parameter parameter = index < 0 ? null : parameters.get(index);
    if (parameter == null
        || parameter.refKind() != RefKind.NONE
        || parameter.isThis()
        || (parameter.defaultValue() != null && !Trees.isNull(parameter.defaultValue()))) {
      return false;
    }
    List<Usages.Usage> usages =
        Semantics.of(problem.snapshot())
            .usesOf(List.of(code.header().member()), verifier.checkpoint())
            .ifComplete()
            .orElse(null);
    for (Usages.Usage usage : usages == null ? List.<Usages.Usage>of() : usages) {
      List<Argument> arguments = Trees.argumentsOf(usage.use());
      NamedType owner = usage.use().owner();
      // Elsewhere than in the class itself, its type parameters stand for other types.
      if (arguments == null
          || (!derived.arguments().isEmpty()
              && (owner == null || Types.same(owner, code.type().selfType()) != Truth.YES))) {
        return false;
      }
      for (int i = 0; i < arguments.size(); i++) {
        Name label = arguments.get(i).name();
        if (label == null ? i == index : label.text().equals(parameter.name().text())) {
          values.add(new Value(usage.view(), arguments.get(i).value()));
        }
      }
    }
    return usages != null;
  }

  /** No override, interface, other part or overload has a say in its parameters. */
  private static boolean hasOwnSignature(Snapshot snapshot, SourceMember member) {
    TypeSymbol type = member.container();
    int count = member.declaration().parameters().size();
    return (member.kind() == Member.Kind.METHOD || member.kind() == Member.Kind.CONSTRUCTOR)
        && !OverrideChains.isVirtual(member)
        && !member.is(Trait.EXPLICIT)
        && !member.declaration().modifiers().has(Modifier.PARTIAL)
        && member.typeParameters().isEmpty()
        && Hierarchy.isFullyResolved(type)
        && type.members(member.name()).stream()
            .noneMatch(other -> other != member && other.signature().parameters().size() == count)
        && (member.accessibility() != Accessibility.PUBLIC || !mayImplement(snapshot, member));
  }

  /** A subclass may use an inherited method to implement an interface, too. */
  private static boolean mayImplement(Snapshot snapshot, Member member) {
    return Stream.concat(
            Stream.of(member.container()),
            Semantics.of(snapshot).subtypesOf(member.container()).stream())
        .flatMap(type -> type.allInterfaces().stream())
        .anyMatch(each ->
            !(each instanceof NamedType named)
                || named.definition().mayHaveUnlisted(member.name())
                || !named.definition().members(member.name()).isEmpty());
  }
}
