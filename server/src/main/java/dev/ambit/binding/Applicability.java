package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import dev.ambit.symbols.WellKnown;
import dev.ambit.syntax.RefKind;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether one overload applies, section 12.6.4.2 of the C# standard. Every test is three-valued: it
 * is rejected only by a no, and sure only if all say yes.
 */
final class Applicability {
  private static final Rejection SURPLUS =
      new Rejection(Rejection.Stage.SURPLUS_ARGUMENT, Complaint.ARGUMENT_COUNT);
  private static final Rejection MISSING =
      new Rejection(Rejection.Stage.MISSING_ARGUMENT, Complaint.MISSING_ARGUMENT);
  private static final Rejection UNINFERRED =
      new Rejection(Rejection.Stage.INFERENCE, Complaint.CANNOT_INFER);

  private final Binder binder;
  private final Conversions conversions;

  Applicability(Binder binder) {
    this.binder = binder;
    this.conversions = binder.conversions;
  }

  Outcome of(Form form, Invocation invocation) {
    List<Arg> arguments = invocation.arguments();
    int count = arguments.size();
    if (count > form.parameters().size()
        && !form.expanded()
        && arguments.get(count - 1).name() == null) {
      return SURPLUS;
    }
    int[] positions = new int[count];
    Rejection mismatch = correspond(form, invocation, positions);
    if (mismatch != null) {
      return mismatch;
    }
    Signature.Param[] parameters = new Signature.Param[count];
    Type[] declared = new Type[count];
    Type[] targets = new Type[count];
    for (int i = 0; i < count; i++) {
      parameters[i] = form.parameters().get(positions[i]);
      Type type = parameters[i].type();
      declared[i] = form.spreads(positions[i]) ? binder.collections.elementOf(type) : type;
      targets[i] = form.lift(form.hit().apply(declared[i]));
    }
    List<TypeParameter> generics = form.hit().member().typeParameters();
    List<Type> typeArguments = invocation.typeArguments();
    Inference inference =
        typeArguments.isEmpty() && !generics.isEmpty() ? infer(generics, targets, arguments) : null;
    typeArguments = inference == null ? typeArguments : inference.solve();
    if (typeArguments == null || typeArguments.size() != generics.size()) {
      return UNINFERRED;
    }
    Truth applicable = Truth.YES;
    for (int i = 0; i < count; i++) {
      targets[i] =
          generics.isEmpty() ? targets[i] : Types.substitute(targets[i], generics, typeArguments);
      Truth takes =
          i < invocation.offset()
              ? takesReceiver(invocation, parameters[i], targets[i])
              : takes(form, invocation, arguments.get(i), parameters[i], targets[i]);
      if (takes == Truth.NO) {
        return i < invocation.offset()
            ? new Rejection(Rejection.Stage.ARGUMENT, Complaint.WRONG_RECEIVER)
            : rejection(arguments.get(i), parameters[i].refKind(), targets[i]);
      }
      applicable = applicable.and(takes);
    }
    return constrained(
        new Candidate(
            form,
            invocation,
            applicable,
            typeArguments,
            Arrays.asList(parameters),
            Arrays.asList(targets),
            Arrays.asList(declared),
            inference != null && inference.usedFunctionType()));
  }

  /** Finds the parameter of each argument: section 12.6.2.2. Null if they correspond. */
  private static @Nullable Rejection correspond(Form form, Invocation invocation, int[] positions) {
    List<Signature.Param> parameters = form.parameters();
    int last = parameters.size() - 1;
    boolean[] filled = new boolean[parameters.size()];
    boolean displaced = false;
    boolean misplaced = false;
    for (int i = 0; i < positions.length; i++) {
      String name = invocation.arguments().get(i).name();
      int position =
          name != null ? indexOf(parameters, name) : form.expanded() ? Math.min(i, last) : i;
      if (position < 0 || position > last) {
        return name == null
            ? SURPLUS
            : new Rejection(Rejection.Stage.UNKNOWN_PARAMETER, Complaint.UNKNOWN_PARAMETER);
      }
      boolean element =
          name == null
              && form.spreads(position)
              && i > 0
              && invocation.arguments().get(i - 1).name() == null;
      misplaced |= displaced && name == null;
      if (filled[position] && !element && !misplaced) {
        return new Rejection(
            Rejection.Stage.PARAMETER_GIVEN_TWICE, Complaint.PARAMETER_GIVEN_TWICE);
      }
      displaced |= name != null && position != i;
      filled[position] = true;
      positions[i] = position;
    }
    if (misplaced) {
      return new Rejection(Rejection.Stage.NAME_OUT_OF_POSITION, Complaint.NAME_OUT_OF_POSITION);
    }
    for (int i = 0; i <= last; i++) {
      // A delegate supplies every argument.
      if (!filled[i]
          && !form.spreads(i)
          && (!parameters.get(i).optional() || invocation.delegate() != null)) {
        return MISSING;
      }
    }
    return null;
  }

  private static int indexOf(List<Signature.Param> parameters, String name) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  private Inference infer(List<TypeParameter> generics, Type[] targets, List<Arg> arguments) {
    Inference inference = new Inference(generics, conversions);
    for (int i = 0; i < targets.length; i++) {
      Arg argument = arguments.get(i);
      Type type = argument.value().type();
      inference.expect(targets[i]);
      if (type != null && argument.refKind() != RefKind.NONE) {
        inference.exact(type, targets[i]);
      } else {
        argument.value().infer(targets[i], inference);
      }
    }
    return inference;
  }

  private Truth takesReceiver(Invocation invocation, Signature.Param parameter, Type target) {
    Type receiver = invocation.arguments().getFirst().value().typeOrUnknown();
    if (parameter.refKind() == RefKind.REF) {
      return Types.same(receiver, target);
    }
    return invocation.delegate() == null
        ? conversions.asReceiver(receiver, target)
        : conversions.byReference(receiver, target);
  }

  private Truth takes(
      Form form, Invocation invocation, Arg argument, Signature.Param parameter, Type target) {
    Truth passes = passes(form, argument, parameter.refKind(), target);
    Value value = argument.value();
    if (passes == Truth.NO || value instanceof Value.Out) {
      return passes;
    }
    if (argument.refKind() != RefKind.NONE) {
      return passes.and(Types.same(value.typeOrUnknown(), target));
    }
    if (invocation.delegate() != null && value.type() == Type.Special.DYNAMIC) {
      return passes.and(conversions.implicit(binder.core(Known.OBJECT), target));
    }
    return passes.and(conversions.implicit(value, target));
  }

  private Truth passes(Form form, Arg argument, RefKind wanted, Type target) {
    RefKind given = argument.refKind();
    if (given == wanted || (wanted == RefKind.IN && given == RefKind.NONE)) {
      return Truth.YES;
    }
    if (wanted == RefKind.IN && given == RefKind.REF) {
      return Truth.of(binder.environment.languageVersion() >= 120);
    }
    if (wanted != RefKind.REF || given != RefKind.NONE) {
      return Truth.NO;
    }
    if (argument.value() instanceof Interpolation) {
      return Interpolation.isHandler(target);
    }
    // A call into COM may leave 'ref' out.
    return WellKnown.COM_IMPORT.isOn(form.hit().member().container()) ? Truth.MAYBE : Truth.NO;
  }

  private Rejection rejection(Arg argument, RefKind wanted, Type target) {
    Value value = argument.value();
    RefKind given = argument.refKind();
    if (value instanceof Lambda lambda && wanted == RefKind.NONE) {
      Complaint complaint = lambda.complaintFor(target);
      return new Rejection(
          complaint == Complaint.LAMBDA_RESULT
              ? Rejection.Stage.LAMBDA_BODY
              : Rejection.Stage.ARGUMENT,
          complaint);
    }
    Complaint complaint = Complaint.ARGUMENT_TYPE;
    if (value instanceof CollectionValue collection) {
      complaint = collection.complaintFor(target);
    } else if (given != wanted && (value.type() != null || value instanceof Value.Out)) {
      complaint =
          wanted == RefKind.REF || wanted == RefKind.OUT
              ? Complaint.NEEDS_REF_KEYWORD
              : wanted == RefKind.NONE || given == RefKind.OUT
                  ? Complaint.NEEDLESS_REF_KEYWORD
                  : complaint;
    }
    return new Rejection(Rejection.Stage.ARGUMENT, complaint);
  }

  /**
   * From C# 7.3 a method is no candidate if its constraints fail, or its result is not the
   * delegate's.
   */
  private Outcome constrained(Candidate candidate) {
    Candidate result = candidate;
    if (!candidate.typeArguments().isEmpty()) {
      Constraints.Result constraints =
          Constraints.met(candidate.hit(), candidate.typeArguments(), binder);
      if (constraints.complaint() != null) {
        return new Rejection(Rejection.Stage.CONSTRAINT, constraints.complaint(), candidate);
      }
      result = result.and(constraints.met());
    }
    Delegate delegate = candidate.invocation().delegate();
    Truth returns = delegate == null ? Truth.YES : delegate.takesResultOf(candidate, conversions);
    return returns == Truth.NO
        ? new Rejection(Rejection.Stage.RESULT, Complaint.WRONG_RETURN_TYPE)
        : result.and(returns);
  }
}
