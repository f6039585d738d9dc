package dev.ambit.binding;

import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.RefKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Overload resolution, section 12.6.4 of the C# standard. A candidate is dropped only for a certain
 * reason.
 */
final class Overloads {
  private final Conversions conversions;
  private final Betterness betterness;

  Overloads(Conversions conversions) {
    this.conversions = conversions;
    this.betterness = new Betterness(conversions);
  }

  Resolution resolve(List<Hit> hits, List<Type> typeArguments, List<Arg> arguments) {
    return resolve(hits, typeArguments, arguments, 0);
  }

  Resolution resolveExtensions(
      List<Hit> hits, Type receiver, List<Type> typeArguments, List<Arg> arguments) {
    List<Arg> all = new ArrayList<>(arguments.size() + 1);
    all.add(new Arg(new Value.Typed(receiver)));
    all.addAll(arguments);
    return resolve(hits, typeArguments, all, 1);
  }

  /** Whether an extension could take that receiver, whatever its other arguments. */
  Truth takesReceiver(Member extension, Type receiver) {
    List<Signature.Param> parameters = parameters(extension);
    if (parameters.isEmpty()) {
      return Truth.NO;
    }
    Type wanted = parameters.get(0).type();
    List<TypeParameter> mentioned = new ArrayList<>();
    for (TypeParameter parameter : extension.typeParameters()) {
      if (Types.mentions(wanted, parameter)) {
        mentioned.add(parameter);
      }
    }
    Inference inference = new Inference(mentioned, conversions);
    inference.lower(receiver, wanted);
    List<Type> inferred = inference.solve();
    return inferred == null
        ? Truth.NO
        : conversions.asReceiver(receiver, Types.substitute(wanted, mentioned, inferred));
  }

  private Resolution resolve(
      List<Hit> hits, List<Type> typeArguments, List<Arg> arguments, int offset) {
    List<Candidate> candidates = new ArrayList<>(2);
    for (int i = 0; i < hits.size(); i++) {
      Hit hit = hits.get(i);
      List<Signature.Param> parameters =
          offset == 0 && hit.symbol().is(Trait.STATIC)
              ? hit.member().signature().parameters()
              : parameters(hit.member());
      boolean variadic = !parameters.isEmpty() && parameters.get(parameters.size() - 1).isParams();
      Candidate normal =
          arguments.size() > parameters.size()
              ? null
              : apply(new Form(hit, parameters, offset, false), typeArguments, arguments);
      if (normal != null) {
        candidates.add(normal);
      }
      Candidate expanded =
          variadic && (normal == null || normal.applicable() == Truth.MAYBE)
              ? apply(new Form(hit, parameters, offset, true), typeArguments, arguments)
              : null;
      if (expanded != null) {
        candidates.add(expanded);
      }
    }
    return new Resolution(
        candidates.size() > 1
            ? betterness.best(Priorities.highest(candidates), arguments)
            : candidates);
  }

  /** The receiver of an {@code extension} block counts as a first parameter. */
  private static List<Signature.Param> parameters(Member member) {
    Signature signature = member.signature();
    if (signature.receiver() == null) {
      return signature.parameters();
    }
    List<Signature.Param> all = new ArrayList<>(signature.parameters());
    all.add(0, new Signature.Param("", signature.receiver()));
    return all;
  }

  /** A member in its normal or its expanded form. */
  private record Form(Hit hit, List<Signature.Param> parameters, int offset, boolean expanded) {}

  private @Nullable Candidate apply(Form form, List<Type> written, List<Arg> arguments) {
    int[] positions = positions(form, arguments);
    if (positions == null) {
      return null;
    }
    int last = form.parameters.size() - 1;
    int count = arguments.size();
    int given = 0;
    Type[] declared = new Type[count];
    Type[] targets = new Type[count];
    for (int i = 0; i < count; i++) {
      Type type = form.parameters.get(positions[i]).type();
      boolean spread = form.expanded && positions[i] == last;
      declared[i] = spread ? Iteration.elementOf(type) : type;
      targets[i] = form.hit.apply(declared[i]);
      given += spread ? 0 : 1;
    }
    List<TypeParameter> generics = form.hit.member().typeParameters();
    List<Type> typeArguments = written;
    if (written.isEmpty() && !generics.isEmpty()) {
      typeArguments = infer(generics, targets, arguments);
    }
    if (typeArguments == null || typeArguments.size() != generics.size()) {
      return null;
    }
    Truth applicable =
        generics.isEmpty() ? Truth.YES : Constraints.met(form.hit, typeArguments, conversions);
    for (int i = 0; i < count && applicable != Truth.NO; i++) {
      targets[i] =
          generics.isEmpty() ? targets[i] : Types.substitute(targets[i], generics, typeArguments);
      Value value = arguments.get(i).value();
      if (i < form.offset) {
        applicable = applicable.and(conversions.asReceiver(value.typeOrUnknown(), targets[i]));
      } else if (arguments.get(i).refKind() == RefKind.NONE || value.type() == null) {
        applicable = applicable.and(conversions.implicit(value, targets[i]));
      } else {
        applicable = applicable.and(Types.same(value.typeOrUnknown(), targets[i]));
      }
    }
    boolean usesDefaults = given < (form.expanded ? last : last + 1);
    return applicable == Truth.NO
        ? null
        : new Candidate(
            form.hit,
            applicable,
            typeArguments,
            Arrays.asList(targets),
            Arrays.asList(declared),
            form.offset,
            form.expanded,
            usesDefaults);
  }

  private @Nullable List<Type> infer(
      List<TypeParameter> generics, Type[] targets, List<Arg> arguments) {
    Inference inference = new Inference(generics, conversions);
    for (int i = 0; i < targets.length; i++) {
      Arg argument = arguments.get(i);
      Type type = argument.value().type();
      inference.expect(targets[i]);
      if (type != null
          && (argument.refKind() == RefKind.REF || argument.refKind() == RefKind.OUT)) {
        inference.exact(type, targets[i]);
      } else {
        argument.value().infer(targets[i], inference);
      }
    }
    return inference.solve();
  }

  /**
   * The parameter of each argument; null if they do not correspond, in number, name or manner of
   * passing.
   */
  private static int @Nullable [] positions(Form form, List<Arg> arguments) {
    List<Signature.Param> parameters = form.parameters;
    int last = parameters.size() - 1;
    int[] positions = new int[arguments.size()];
    boolean[] filled = new boolean[parameters.size()];
    for (int i = 0; i < positions.length; i++) {
      Arg argument = arguments.get(i);
      int position =
          argument.name() != null
              ? indexOf(parameters, argument.name())
              : form.expanded ? Math.min(i, last) : i;
      if (position < 0
          || position > last
          || (filled[position] && !(form.expanded && position == last))
          || (i >= form.offset && !passes(argument, parameters.get(position).refKind()))) {
        return null;
      }
      filled[position] = true;
      positions[i] = position;
    }
    for (int i = 0; i <= last; i++) {
      if (!filled[i] && !parameters.get(i).optional() && !(form.expanded && i == last)) {
        return null;
      }
    }
    return positions;
  }

  private static boolean passes(Arg argument, RefKind wanted) {
    RefKind given = argument.refKind();
    boolean handler =
        wanted == RefKind.REF
            && argument.value() instanceof Value.Typed typed
            && typed.note() == Value.Note.INTERPOLATED;
    return given == wanted || (wanted == RefKind.IN && given != RefKind.OUT) || handler;
  }

  private static int indexOf(List<Signature.Param> parameters, String name) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }
}
