package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/** The patterns behind {@code foreach} and {@code await}. */
final class Iteration {
  private final Binder binder;

  Iteration(Binder binder) {
    this.binder = binder;
  }

  /** The element type of an array, a span or an {@code IEnumerable<T>}, else unknown. */
  static Type elementOf(Type collection) {
    if (collection instanceof Type.Array
        || Conversions.isSpan(collection)
        || Conversions.isArrayInterface(collection)) {
      return Types.parts(collection).get(0);
    }
    List<Type> found = new ArrayList<>();
    if (collection instanceof NamedType named) {
      for (Type each : named.definition().allInterfaces()) {
        if (Types.is(each, Known.ENUMERABLE_OF)) {
          found.add(Types.parts(named.apply(each)).get(0));
        }
      }
    }
    return Resolution.agree(found);
  }

  /** What an iterator with that return type yields. */
  static Type yielded(Type returned) {
    return Types.is(returned, Known.ENUMERABLE_OF)
            || Types.is(returned, Known.ENUMERATOR_OF)
            || Types.is(returned, Known.ASYNC_ENUMERABLE_OF)
        ? Types.parts(returned).get(0)
        : Type.UNKNOWN;
  }

  /** The type of the loop variable. */
  Type element(Type source, boolean async, Node at) {
    if (source instanceof Type.Array array) {
      return array.element();
    }
    if (source instanceof Type.Unknown || source == Type.Special.DYNAMIC) {
      return derived(source);
    }
    if (Conversions.isSpan(source)
        || Conversions.isArrayInterface(source)
        || Types.is(source, Known.ASYNC_ENUMERABLE_OF)) {
      return Types.parts(source).get(0);
    }
    Type collection = Types.withoutNullable(source);
    String method = async ? "GetAsyncEnumerator" : "GetEnumerator";
    Type declared = async ? Type.UNKNOWN : elementOf(collection);
    if (!(declared instanceof Type.Unknown)
        && !binder.lookup(collection, method, 0, Lookup.Want.INVOCABLE, collection).succeeded()) {
      return declared;
    }
    Type enumerator = binder.calls.implied(collection, method, List.of(), at);
    if (enumerator instanceof Type.Unknown) {
      return declared instanceof Type.Unknown ? derived(enumerator) : declared;
    }
    return binder.members.implied(enumerator, "Current", at);
  }

  Type awaited(Type task, Node at) {
    if (Types.is(task, Known.TASK_OF)
        || Types.is(task, Known.VALUE_TASK_OF)
        || Types.is(task, Known.TASK)
        || Types.is(task, Known.VALUE_TASK)) {
      return Returns.awaited(task);
    }
    if (task instanceof Type.Unknown || task == Type.Special.DYNAMIC) {
      return derived(task);
    }
    return binder.calls.implied(
        binder.calls.implied(task, "GetAwaiter", List.of(), at), "GetResult", List.of(), at);
  }

  /** The type of anything got from a value whose type is unknown or dynamic. */
  static Type derived(Type type) {
    return type instanceof Type.Unknown unknown ? Type.Unknown.because(unknown.cause()) : type;
  }
}
