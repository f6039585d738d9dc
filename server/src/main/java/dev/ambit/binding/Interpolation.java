package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.symbols.WellKnown;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An interpolated string, or a sum of them. A handler takes it piece by piece, through calls. */
final class Interpolation implements Value {
  private final Binder binder;
  private final List<Expr.Interpolated> strings = new ArrayList<>(1);
  private final List<Hole> holes = new ArrayList<>();

  /** The arguments of one {@code AppendFormatted}. */
  private record Hole(Node syntax, List<Arg> arguments) {
    Value value() {
      return arguments.getFirst().value();
    }
  }

  Interpolation(Expr.Interpolated syntax, Binder binder) {
    this.binder = binder;
    strings.add(syntax);
    for (Expr.Part part : syntax.parts()) {
      if (part instanceof Expr.Hole hole) {
        List<Arg> arguments = new ArrayList<>(1);
        arguments.add(new Arg(binder.bind(hole.value())));
        if (hole.alignment() != null) {
          binder.bind(hole.alignment(), null);
          arguments.add(new Arg("alignment", RefKind.NONE, new Typed(binder.core(Known.INT))));
        }
        if (hole.hasFormat()) {
          arguments.add(new Arg("format", RefKind.NONE, new Typed(type())));
        }
        holes.add(new Hole(hole.braces(), arguments));
      }
    }
  }

  /** Takes over the string that is added to it. */
  Interpolation append(Interpolation other) {
    strings.addAll(other.strings);
    holes.addAll(other.holes);
    return this;
  }

  /** The built-in core library has no attributes, and there the name says it. */
  static Truth isHandler(Type type) {
    if (!(type instanceof NamedType named)) {
      return type instanceof Type.Unknown ? Truth.MAYBE : Truth.NO;
    }
    TypeSymbol definition = named.definition();
    return Truth.of(
        WellKnown.INTERPOLATED_STRING_HANDLER.isOn(definition)
            || (!definition.isInWorkspace()
                && definition.name().endsWith("InterpolatedStringHandler")));
  }

  @Override
  public Type type() {
    return binder.core(Known.STRING);
  }

  /** Whether it is no constant. */
  Truth varies() {
    Truth result = Truth.NO;
    for (Hole hole : holes) {
      Value value = hole.value();
      boolean fixed =
          hole.arguments.size() == 1
              && value.constant() != null
              && Types.is(value.type(), Known.STRING);
      result = result.or(value.type() instanceof Type.Unknown ? Truth.MAYBE : Truth.of(!fixed));
    }
    return result;
  }

  @Override
  public @Nullable Constant constant() {
    return varies() == Truth.NO ? new Constant(this::text) : null;
  }

  private @Nullable String text() {
    StringBuilder text = new StringBuilder();
    int next = 0;
    for (Expr.Interpolated string : strings) {
      for (Expr.Part part : string.parts()) {
        String piece =
            part instanceof Expr.Text literal
                ? literal.value()
                : Objects.requireNonNull(holes.get(next++).value().constant()).text();
        if (piece == null) {
          return null;
        }
        text.append(piece);
      }
    }
    return text.toString();
  }

  @Override
  public Truth fits(Type target, Conversions conversions) {
    Truth standard = conversions.standard(type(), target);
    boolean formattable =
        strings.size() == 1
            && (Types.is(target, Known.FORMATTABLE) || Types.is(target, Known.FORMATTABLE_STRING));
    return standard == Truth.YES || formattable ? Truth.YES : standard.or(isHandler(target));
  }

  @Override
  public Type finish(@Nullable Type target) {
    if (target instanceof NamedType handler
        && handler.definition().isInWorkspace()
        && isHandler(target) == Truth.YES) {
      construct(handler);
      for (Expr.Interpolated string : strings) {
        for (Expr.Part part : string.parts()) {
          if (part instanceof Expr.Text text) {
            append(handler, "AppendLiteral", text.at(), Arg.of(List.of(type())));
          }
        }
      }
      holes.forEach(hole -> append(handler, "AppendFormatted", hole.syntax, hole.arguments));
      return handler;
    }
    for (Hole hole : holes) {
      hole.value().finish(null);
    }
    return type();
  }

  private void append(NamedType handler, String method, Node at, List<Arg> arguments) {
    binder.calls.invoke(Calls.implied(handler, method, at), List.of(), arguments);
  }

  /**
   * A parameter can pass the handler more arguments, so only a lone constructor is surely meant.
   */
  private void construct(NamedType handler) {
    binder.recorder.consult(handler.definition().name());
    Node whole = new Stretch(strings.getFirst().from(), strings.getLast().to());
    Reference reference =
        new Reference(
            new Name(Member.CONSTRUCTOR, whole.from(), whole.from()),
            whole,
            whole,
            Use.Form.IMPLIED,
            new Receiver(null, handler, false, null),
            false);
    List<Hit> hits =
        handler.definition().members(Member.CONSTRUCTOR).stream()
            .filter(constructor -> constructor.signature().parameters().size() >= 2)
            .map(constructor -> Hit.of(constructor, handler, binder.site(), handler))
            .toList();
    List<Hit> reachable = hits.stream().filter(hit -> !hit.verdict().isDenied()).toList();
    for (Hit hit : reachable) {
      binder.recorder.add(
          reference.use(hit, List.of(), hits.size() == 1 ? Use.Status.BOUND : Use.Status.POSSIBLE));
    }
    if (reachable.isEmpty() && !hits.isEmpty()) {
      Withheld.Cause doubt =
          handler.definition().mayHaveUnseenPart() ? Withheld.Cause.UNSEEN_PART : null;
      binder.recorder.add(
          reference.doubting(doubt).use(hits.getFirst(), List.of(), Use.Status.REFUSED));
    }
  }
}
