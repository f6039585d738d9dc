package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns behind {@code foreach}, {@code await} and {@code using}. */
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
            || Types.is(returned, Known.ASYNC_ENUMERATOR_OF)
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
    Type inline = inlineElement(collection);
    if (inline != null) {
      return inline;
    }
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
    int start = binder.recorder.position();
    Type element = binder.members.implied(enumerator, "Current", at);
    demand(enumerator, async ? "MoveNextAsync" : "MoveNext", at, start);
    return element;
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
    int start = binder.recorder.position();
    Type awaiter = demand(task, "GetAwaiter", at, start);
    int completed = binder.recorder.position();
    binder.members.implied(awaiter, "IsCompleted", at);
    // The compiler says that a refused IsCompleted does not exist.
    binder.recorder.silenceSince(completed);
    return demand(awaiter, "GetResult", at, start);
  }

  /**
   * Without the interface, {@code await using} goes by name, and so does {@code using} on a {@code
   * ref struct}.
   */
  void dispose(Type resource, Stmt.Guard guard, Node at) {
    boolean async = guard == Stmt.Guard.AWAIT_USING;
    if (!(resource instanceof NamedType named)
        || !(async || (guard == Stmt.Guard.USING && isRefStruct(named.definition())))) {
      return;
    }
    String contract = async ? "IAsyncDisposable" : "IDisposable";
    for (Type each : named.definition().allInterfaces()) {
      if (!(each instanceof NamedType known) || known.definition().name().equals(contract)) {
        return;
      }
    }
    String method = async ? "DisposeAsync" : "Dispose";
    if (!binder.lookup(resource, method, 0, Lookup.Want.INVOCABLE, resource).refused().isEmpty()) {
      demand(resource, method, at, binder.recorder.position());
    }
  }

  private static boolean isRefStruct(TypeSymbol type) {
    return type.kind() == TypeSymbol.Kind.STRUCT
        && !type.origins().isEmpty()
        && SourceType.syntax(type.origins().get(0)).modifiers().has(Modifier.REF);
  }

  /**
   * Calls a method of a pattern. The compiler reports the first member of a pattern that it cannot
   * reach.
   */
  @CanIgnoreReturnValue
  private Type demand(Type receiver, String method, Node at, int start) {
    return binder.calls.invoke(
        receiver,
        new Name(method, at.from(), at.to()),
        List.of(),
        List.of(),
        binder.recorder.faultSince(start));
  }

  /** The element of an {@code [InlineArray]} struct; null for any other type. */
  static @Nullable Type inlineElement(Type type) {
    if (!(type instanceof NamedType named)
        || named.definition().kind() != TypeSymbol.Kind.STRUCT
        || !hasAttribute(named.definition(), "InlineArray")) {
      return null;
    }
    for (Member member : named.definition().members()) {
      if (member.kind() == Member.Kind.FIELD && !member.is(Trait.STATIC)) {
        return named.apply(member.signature().type());
      }
    }
    return null;
  }

  static boolean hasAttribute(TypeSymbol type, String prefix) {
    for (Origin part : type.origins()) {
      for (Attribute attribute : SourceType.syntax(part).attributes()) {
        if (attribute.type().name().text().startsWith(prefix)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The type of anything got from a value whose type is unknown or dynamic. */
  static Type derived(Type type) {
    return type instanceof Type.Unknown unknown ? Type.Unknown.because(unknown.cause()) : type;
  }
}
