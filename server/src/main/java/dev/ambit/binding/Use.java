package dev.ambit.binding;

import dev.ambit.access.Verdict;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One mention of a type or member.
 *
 * @param name where to hover: the name, or what stands for it, such as {@code new} or an indexer's
 *     brackets
 * @param blamed where the compiler puts an error
 * @param syntax the whole expression, type name, attribute or constructor call
 * @param symbol a type or member, never an accessor
 * @param owner the constructed type that it was found in; null for a type in a namespace
 * @param verdict on the symbol, or on its accessor where that one is what refuses
 * @param accessors the verdicts on the accessors that this use runs
 * @param passedOver the verdicts on namesakes that lookup skipped because they are out of reach
 * @param call the invocation whose target is {@code syntax}
 */
public record Use(
    Node name,
    Node blamed,
    Node syntax,
    Form form,
    Symbol symbol,
    @Nullable NamedType owner,
    @Nullable Receiver receiver,
    Verdict verdict,
    List<Verdict> accessors,
    List<Verdict> passedOver,
    Status status,
    Expr.@Nullable Call call) {

  Use(
      Node name,
      Node blamed,
      Node syntax,
      Form form,
      Symbol symbol,
      @Nullable NamedType owner,
      @Nullable Receiver receiver,
      Verdict verdict,
      List<Verdict> accessors,
      List<Verdict> passedOver,
      Status status) {
    this(
        name,
        blamed,
        syntax,
        form,
        symbol,
        owner,
        receiver,
        verdict,
        accessors,
        passedOver,
        status,
        null);
  }

  /** What the code does with it. */
  public enum Form {
    TYPE,
    READ,
    WRITE,
    READ_WRITE,
    CALL,
    /** {@code new}, or an attribute. */
    CREATE,
    /** {@code base(...)} or {@code this(...)}, written or implied. */
    CHAIN,
    NAMEOF,
    /** An explicit implementation. It is recorded only where it is refused. */
    IMPLEMENT,
    /**
     * A call that the language makes: {@code Add}, {@code GetEnumerator}, {@code Deconstruct}, an
     * operator.
     */
    IMPLIED
  }

  /** How the use stands. */
  public enum Status {
    BOUND,
    /** One of several overloads that could not be told apart; each has a use. */
    POSSIBLE,
    /** The verdict refuses, but something unresolved or an earlier error forbids a report. */
    SILENCED,
    /**
     * The verdict refuses, and the compiler blames something else: the arguments, or a missing
     * name.
     */
    MISBLAMED,
    /** The verdict refuses. */
    REFUSED,
    /** An instance member of an enclosing type, with no instance. */
    OUTER_INSTANCE,
    /** A nested type named through an instance. */
    TYPE_THROUGH_INSTANCE,
    /** The symbol is an interface's member, which the receiver's type implements explicitly. */
    EXPLICIT_IMPLEMENTATION,
    /** The symbol is an extension that would apply, but the verdict refuses. */
    REFUSED_EXTENSION,
    /**
     * The symbol is the parameterless constructor of a type given for {@code new()}, and is not
     * public.
     */
    CONSTRUCTOR_CONSTRAINT;

    /** Whether it is an error to report. */
    public boolean isFault() {
      return compareTo(REFUSED) >= 0;
    }
  }

  /** Its syntax, with the argument list if it is called. */
  public Node extent() {
    return call != null ? call : syntax;
  }

  /** The arguments written for a method, constructor or indexer. */
  public List<Argument> arguments() {
    Node whole = form == Form.IMPLIED ? name : extent();
    if (whole instanceof Expr.Call invocation) {
      return invocation.arguments();
    }
    if (whole instanceof Expr.New creation) {
      return creation.arguments();
    }
    if (whole instanceof Expr.Index index) {
      return index.arguments();
    }
    if (whole instanceof Expr.ImplicitIndex index) {
      return index.arguments();
    }
    if (whole instanceof ConstructorCall chain) {
      return chain.arguments();
    }
    return whole instanceof Attribute attribute ? attribute.arguments() : List.of();
  }

  Use with(Status newStatus) {
    return new Use(
        name,
        blamed,
        syntax,
        form,
        symbol,
        owner,
        receiver,
        verdict,
        accessors,
        passedOver,
        newStatus,
        call);
  }
}
