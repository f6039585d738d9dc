package dev.ambit.binding;

import dev.ambit.access.Verdict;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Stretch;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds whatever runs a constructor: {@code new}, {@code base(...)} and {@code this(...)}. */
final class Creations {
  private final Binder binder;

  Creations(Binder binder) {
    this.binder = binder;
  }

  Value create(Expr.New syntax) {
    TypeSyntax written = syntax.type();
    if (written == null) {
      return new TargetTyped(syntax, binder.calls.arguments(syntax.arguments()), binder.frame());
    }
    Type type = binder.type(written);
    Node last = written instanceof TypeSyntax.Named named ? named.name() : written;
    create(
        type,
        new Name(Member.CONSTRUCTOR, last.from(), last.to()),
        written,
        syntax,
        binder.calls.arguments(syntax.arguments()));
    return new Value.Typed(type);
  }

  private void create(Type type, Name name, Node blamed, Expr.New syntax, List<Arg> arguments) {
    if (Types.is(type, TypeSymbol.Kind.DELEGATE) && arguments.size() == 1) {
      arguments.getFirst().value().finish(type);
    } else {

      construct(
          type,
          new Reference(
              name,
              blamed,
              syntax,
              Use.Form.CREATE,
              new Receiver(null, type, false, null),
              isUncreatable(type)),
          arguments);
    }
    if (syntax.initializer() != null) {
      binder.assignments.initialize(type, syntax.initializer());
    }
  }

  /** The compiler has another error for an abstract or static class, and stops at that. */
  static boolean isUncreatable(Type type) {
    return type instanceof NamedType named
        && (named.definition().is(Trait.ABSTRACT) || named.definition().is(Trait.STATIC));
  }

  void chain(TypeSymbol type, ConstructorCall call) {
    Type target = call.toBase() ? type.baseType() : type.selfType();
    Name name = new Name(Member.CONSTRUCTOR, call.blamed().from(), call.blamed().to());
    boolean hadThis = binder.hasThis;
    binder.hasThis = false;
    construct(
        target == null ? Type.UNKNOWN : target,
        new Reference(name, call.blamed(), call, Use.Form.CHAIN, null, false),
        binder.calls.arguments(call.arguments()));
    binder.hasThis = hadThis;
  }

  void chainImplicitly(TypeSymbol type, Name declared) {
    if (type.baseType() instanceof NamedType base && !base.is(Known.OBJECT)) {
      // The compiler does not get this far with a base that is sealed or static.
      boolean underivable =
          base.definition().is(Trait.SEALED)
              || base.definition().is(Trait.STATIC)
              || type.is(Trait.STATIC);
      construct(
          base,
          new Reference(declared, declared, declared, Use.Form.CHAIN, null, underivable),
          List.of());
    }
  }

  /** Where no reachable constructor fits but another does, the compiler names that one. */
  void construct(Type type, Reference reference, List<Arg> arguments) {
    if (!(type instanceof NamedType named)
        || named.definition().kind() == TypeSymbol.Kind.INTERFACE) {
      Resolution.FAILED.finish(arguments);
      return;
    }
    TypeSymbol definition = named.definition();
    binder.recorder.consult(definition.name());
    List<Hit> reachable = new ArrayList<>();
    List<Hit> refused = new ArrayList<>();
    List<Verdict> passedOver = new ArrayList<>();
    for (Member constructor : definition.members(Member.CONSTRUCTOR)) {
      Hit hit = Hit.of(constructor, named, binder.site(), reference.through());
      (hit.verdict().isDenied() ? refused : reachable).add(hit);
      if (hit.verdict().isDenied()) {
        passedOver.add(hit.verdict());
      }
    }
    Resolution resolution = binder.overloads.resolve(reachable, List.of(), arguments);
    if (!refused.isEmpty()
        && resolution.isAmbiguous(arguments)
        && isBestOfAll(refused, reachable, arguments)) {
      resolution = Resolution.FAILED;
    }
    binder.recorder.add(resolution, reference, passedOver);
    if (resolution.failed() && !(arguments.isEmpty() && Types.isValueType(named))) {
      resolution = binder.overloads.resolve(refused, List.of(), arguments);
      refuse(definition, resolution, reference);
    }
    if (resolution.failed()) {
      boolean whole = definition.listsAllMembers() && !definition.expectsUnseenPart();
      Misblames.finish(new Invocation(List.of(), arguments), whole ? reachable : List.of(), binder);
    } else {
      resolution.finish(arguments);
    }
  }

  private boolean isBestOfAll(List<Hit> refused, List<Hit> reachable, List<Arg> arguments) {
    List<Hit> all = new ArrayList<>(reachable);
    all.addAll(refused);
    List<Candidate> best = binder.overloads.resolve(all, List.of(), arguments).candidates();
    return best.size() == 1 && best.getFirst().hit().verdict().isDenied();
  }

  private void refuse(TypeSymbol type, Resolution wanted, Reference reference) {
    if (wanted.failed()) {
      Name name = new Name(type.name(), reference.name().from(), reference.name().to());
      binder.recorder.unresolved(
          name,
          type.listsAllMembers() ? Unresolved.Cause.NO_OVERLOAD : Unresolved.Cause.UNKNOWN_MEMBER,
          type.name());
      return;
    }
    Hit hit = wanted.candidates().getFirst().hit();
    Withheld.Cause doubt =
        type.members(Member.CONSTRUCTOR).stream().anyMatch(Member::accessibilityInDoubt)
                || (type.is(Trait.DOUBTFUL) && !type.listsAllMembers())
            ? Withheld.Cause.DOUBTFUL_DECLARATION
            : !type.listsAllMembers()
                ? Withheld.Cause.LIBRARY_NAMESAKE
                : (wanted.isSure() ? type.expectsUnseenPart() : type.mayHaveUnseenPart())
                    ? Withheld.Cause.UNSEEN_PART
                    : null;
    Use.Status status =
        doubt == null && hit.isUnknownToCompiler() ? Use.Status.MISBLAMED : Use.Status.REFUSED;
    binder.recorder.add(
        reference.doubting(doubt).use(hit, List.of(), status).fitting(wanted.fit(hit.symbol())));
  }

  /** {@code new(...)}, which waits for its type. */
  private final class TargetTyped implements Value {
    private final Expr.New syntax;
    private final List<Arg> arguments;
    private final Binder.Frame frame;

    TargetTyped(Expr.New syntax, List<Arg> arguments, Binder.Frame frame) {
      this.syntax = syntax;
      this.arguments = arguments;
      this.frame = frame;
    }

    @Override
    public @Nullable Type type() {
      return null;
    }

    @Override
    public Truth fits(Type target, Conversions conversions) {
      return Truth.YES;
    }

    @Override
    public Type finish(@Nullable Type target) {
      Type type = target == null ? Type.UNKNOWN : Types.withoutNullable(target);
      Binder.Frame outer = binder.frame();
      binder.enter(frame);
      Node head =
          syntax.initializer() == null
              ? syntax
              : new Stretch(syntax.from(), syntax.initializer().from());
      // Only an offset can be counted on from; a mark in an outline names a whole token.
      Name keyword =
          new Name(
              Member.CONSTRUCTOR,
              syntax.from(),
              syntax.from() < 0 ? head.to() : syntax.from() + "new".length());
      create(type, keyword, head, syntax, arguments);
      binder.enter(outer);
      return binder.recorder.takes(syntax, type);
    }
  }
}
