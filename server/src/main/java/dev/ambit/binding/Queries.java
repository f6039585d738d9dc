package dev.ambit.binding;

import dev.ambit.symbols.Type;
import dev.ambit.syntax.Clause;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Stretch;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Binds a query as the calls that it stands for, section 12.20.3 of the C# standard. Several range
 * variables travel together as one anonymous type.
 */
final class Queries {
  private final Binder binder;
  private Type source = Type.UNKNOWN;
  private List<String> variables = List.of();

  /** The first source, which the compiler blames for any method that it does not find. */
  private Node origin = new Stretch(0, 0);

  /** The source is a type's name, so that the next method is static. */
  private boolean ofType;

  Queries(Binder binder) {
    this.binder = binder;
  }

  Type bind(Expr.Query query) {
    Clause previous = null;
    List<Clause> clauses = query.clauses();
    for (int at = 0; at < clauses.size(); at++) {
      Clause clause = clauses.get(at);
      // The last selector of 'from' and 'join' takes in a 'select' that follows.
      Expr selected =
          at + 1 < clauses.size() && clauses.get(at + 1) instanceof Clause.Select next
              ? next.value()
              : null;
      switch (clause) {
        case Clause.From from -> {
          at += selected != null && !variables.isEmpty() ? 1 : 0;
          from(from, selected);
        }
        case Clause.Where where ->
            call("Where", where.condition(), selector(variables, where.condition()));
        case Clause.Select select -> {
          boolean filtered = previous instanceof Clause.Where || previous instanceof Clause.OrderBy;
          if (!filtered || !isOnlyVariable(select.value())) {
            call("Select", select.value(), selector(variables, select.value()));
          }
        }
        case Clause.Let let -> let(let);
        case Clause.Join join -> {
          at += selected != null ? 1 : 0;
          join(join, selected);
        }
        case Clause.OrderBy order -> {
          for (int i = 0; i < order.keys().size(); i++) {
            call(
                (i == 0 ? "OrderBy" : "ThenBy") + (order.descending().get(i) ? "Descending" : ""),
                order.keys().get(i),
                selector(variables, order.keys().get(i)));
          }
        }
        case Clause.Group group -> group(group);
        case Clause.Into into -> variables = List.of(into.variable().text());
      }
      previous = clause;
    }
    return source;
  }

  private void from(Clause.From from, @Nullable Expr selected) {
    if (variables.isEmpty()) {
      Value first = binder.bind(from.source());
      origin = from.source();
      ofType = first instanceof Value.OfType;
      source = first.finish(null);
      if (from.type() != null) {
        source = cast(source, from.type());
      }
      variables = List.of(from.variable().text());
      return;
    }
    List<String> outer = variables;
    Lambda inner =
        lambda(
            1,
            from.source(),
            inputs -> {
              declare(outer, inputs.getFirst());
              return new Value.Typed(cast(binder.bind(from.source(), null), from.type()));
            });
    call("SelectMany", from.source(), inner, pairing(from.variable(), from.source(), selected));
  }

  private void group(Clause.Group group) {
    Lambda key = selector(variables, group.key());
    if (isOnlyVariable(group.value())) {
      call("GroupBy", group.key(), key);
    } else {
      call("GroupBy", group.key(), key, selector(variables, group.value()));
    }
  }

  private boolean isOnlyVariable(Expr value) {
    return variables.size() == 1
        && value instanceof Expr.Identifier simple
        && simple.name().text().equals(variables.getFirst());
  }

  private void let(Clause.Let let) {
    List<String> outer = variables;
    List<String> all = extend(let.variable());
    call(
        "Select",
        let.value(),
        lambda(
            1,
            let.value(),
            inputs -> {
              declare(outer, inputs.getFirst());
              return bundle(all, inputs.getFirst(), binder.bind(let.value(), null));
            }));
  }

  private void join(Clause.Join join, @Nullable Expr selected) {
    Value inner = new Value.Typed(cast(binder.bind(join.source(), null), join.type()));
    Lambda outerKey = selector(variables, join.outerKey());
    Lambda innerKey = selector(List.of(join.variable().text()), join.innerKey());
    Name into = join.into();
    call(
        into == null ? "Join" : "GroupJoin",
        join.source(),
        inner,
        outerKey,
        innerKey,
        pairing(into == null ? join.variable() : into, join.source(), selected));
  }

  /** The selector that adds one range variable to those there are, and may select from them. */
  private Lambda pairing(Name added, Expr near, @Nullable Expr selected) {
    List<String> outer = variables;
    List<String> all = extend(added);
    if (selected != null) {
      return lambda(
          2,
          selected,
          inputs -> {
            declare(outer, inputs.get(0));
            binder.declare(added.text(), inputs.get(1), null);
            return binder.bind(selected);
          });
    }
    return lambda(2, near, inputs -> bundle(all, inputs.get(0), inputs.get(1)));
  }

  private List<String> extend(Name added) {
    List<String> all = new ArrayList<>(variables);
    all.add(added.text());
    variables = all;
    return all;
  }

  private static Value bundle(List<String> names, Type earlier, Type added) {
    List<Type> types = new ArrayList<>(unbundle(names.size() - 1, earlier));
    types.add(added);
    return new Value.Typed(new Type.Anonymous(types, names));
  }

  private static List<Type> unbundle(int count, Type element) {
    if (count == 1) {
      return List.of(element);
    }
    return element instanceof Type.Anonymous bundle && bundle.types().size() == count
        ? bundle.types()
        : Collections.nCopies(count, Type.UNKNOWN);
  }

  private void declare(List<String> names, Type element) {
    List<Type> types = unbundle(names.size(), element);
    for (int i = 0; i < names.size(); i++) {
      binder.declare(names.get(i), types.get(i), null);
    }
  }

  private Lambda selector(List<String> names, Expr body) {
    return lambda(
        1,
        body,
        inputs -> {
          declare(names, inputs.getFirst());
          return binder.bind(body);
        });
  }

  private Lambda lambda(int arity, Expr syntax, Function<List<Type>, Value> body) {
    return new Lambda(
        binder,
        new Lambda.Shape(arity, null, null, false, syntax, Math.abs(syntax.to() - syntax.from())),
        inputs -> {
          Value result = body.apply(inputs);
          binder.returns.accept(result);
        });
  }

  private Type cast(Type sequence, @Nullable TypeSyntax element) {
    return element == null
        ? sequence
        : invoke(sequence, "Cast", element, List.of(binder.type(element)), List.of());
  }

  private void call(String method, Node near, Value... values) {
    List<Arg> arguments = new ArrayList<>();
    for (Value value : values) {
      arguments.add(new Arg(value));
    }
    source = invoke(source, method, near, List.of(), arguments);
  }

  private Type invoke(
      Type receiver, String method, Node near, List<Type> typeArguments, List<Arg> arguments) {
    Reference reference =
        new Reference(
            new Name(method, near.from(), near.from()),
            origin,
            new Stretch(near.from(), near.to()),
            Use.Form.IMPLIED,
            new Receiver(null, receiver, ofType, null),
            false);
    ofType = false;
    int start = binder.recorder.position();
    Type result =
        binder.calls.demand(reference, typeArguments, arguments, Complaint.NO_QUERY_METHOD, true);
    return binder.recorder.anySince(start, use -> use.complaint() == Complaint.NO_QUERY_METHOD)
        ? Type.UNKNOWN
        : result;
  }
}
