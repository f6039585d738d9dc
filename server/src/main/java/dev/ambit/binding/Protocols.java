package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members that {@code await}, {@code using}, {@code fixed} and deconstruction call by name. */
final class Protocols {
  private final Binder binder;

  Protocols(Binder binder) {
    this.binder = binder;
  }

  /** The compiler reports the first member of the awaiter that it cannot reach. */
  Type awaited(Type task, Node at) {
    if (Types.is(task, Known.TASK_OF)
        || Types.is(task, Known.VALUE_TASK_OF)
        || Types.is(task, Known.TASK)
        || Types.is(task, Known.VALUE_TASK)) {
      return Returns.awaited(task);
    }
    if (task instanceof Type.Unknown || task == Type.Special.DYNAMIC) {
      return Iteration.derived(task);
    }
    int start = binder.recorder.position();
    Type awaiter = binder.calls.invoke(Calls.implied(task, "GetAwaiter", at), List.of(), start);
    Reference completed = Calls.implied(awaiter, "IsCompleted", at);
    Lookup lookup = binder.lookup(awaiter, "IsCompleted", 0, Lookup.Want.ANY, awaiter);
    Hit property =
        lookup.succeeded()
            ? lookup.viable().getFirst()
            : lookup.refused().isEmpty() ? null : lookup.refused().getFirst();
    if (property != null
        && property.symbol() instanceof Member member
        && member.kind() == Member.Kind.PROPERTY) {
      if (lookup.succeeded()) {
        binder.members.record(
            property,
            lookup.passedOver(),
            completed.doubting(lookup.doubtOfRefusal()),
            Use.Status.BOUND);
      } else {
        // The compiler says that a refused IsCompleted does not exist.
        binder.recorder.add(
            completed
                .doubting(lookup.doubtOfRefusal())
                .use(property, Use.Status.MISBLAMED, Complaint.NO_SUCH_MEMBER));
      }
    }
    return binder.calls.invoke(Calls.implied(awaiter, "GetResult", at), List.of(), start);
  }

  /**
   * Without the interface, {@code await using} goes by name, and so does {@code using} on a {@code
   * ref struct}.
   */
  void dispose(Type resource, Stmt.Guard guard, Node at) {
    boolean async = guard == Stmt.Guard.AWAIT_USING;
    if (!(resource instanceof NamedType named)
        || !(async || (guard == Stmt.Guard.USING && TypeFacts.isRefLike(named)))) {
      return;
    }
    String contract = async ? "IAsyncDisposable" : "IDisposable";
    for (Type each : named.definition().allInterfaces()) {
      if (!(each instanceof NamedType known) || known.definition().name().equals(contract)) {
        return;
      }
    }
    demandIfDeclared(
        named,
        async ? "DisposeAsync" : "Dispose",
        at,
        async ? Complaint.NOT_ASYNC_DISPOSABLE : Complaint.NOT_DISPOSABLE,
        true);
  }

  /** What {@code fixed} calls on a value that is no array, string or address. */
  void pin(Type type, Node at) {
    if (type instanceof NamedType || type instanceof TypeParameter) {
      demandIfDeclared(type, "GetPinnableReference", at, Complaint.NOT_PINNABLE, false);
    }
  }

  private void demandIfDeclared(
      Type type, String method, Node at, Complaint complaint, boolean alone) {
    Lookup lookup = binder.lookup(type, method, 0, Lookup.Want.INVOCABLE, type);
    if (lookup.succeeded()
        || !lookup.refused().isEmpty()
        || (!alone && !binder.context.scope().extensions(method).isEmpty())) {
      binder.calls.demand(Calls.implied(type, method, at), List.of(), List.of(), complaint, alone);
    }
  }

  /**
   * The types of the parts of a tuple, or of what {@code Deconstruct} gives.
   *
   * @param blamed the value; null where the language has another way if no method fits
   */
  List<Type> deconstruct(Type type, int count, Node name, @Nullable Node blamed) {
    if (type instanceof Type.Tuple tuple && tuple.elements().size() == count) {
      return tuple.elements();
    }
    List<Arg> outs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      outs.add(new Arg(null, RefKind.OUT, new Value.Out(new Variable("_", Type.UNKNOWN, null))));
    }
    Reference reference =
        Calls.implied(
            type, new Name("Deconstruct", name.from(), name.to()), blamed == null ? name : blamed);
    int start = binder.recorder.position();
    binder.calls.demand(reference, List.of(), outs, Complaint.NOT_DECONSTRUCTIBLE, false);
    if (blamed == null) {
      binder.recorder.restateSince(
          start, use -> use.verdict().isDenied() ? List.of() : List.of(use));
    }
    boolean failed = binder.recorder.faultSince(start);
    List<Type> types = new ArrayList<>();
    for (Arg out : outs) {
      types.add(failed ? Type.UNKNOWN : ((Value.Out) out.value()).variable().type());
    }
    return types;
  }
}
