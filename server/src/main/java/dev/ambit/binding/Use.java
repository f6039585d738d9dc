package dev.ambit.binding;

import dev.ambit.access.Verdict;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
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
 * @param fit whether the arguments apply to this very symbol; yes where there are none
 * @param complaint what the compiler says: always for {@link Status#UNMET}, and for {@link
 *     Status#MISBLAMED} only where widening the symbol would surely cure the code
 * @param doubt why a fault was withdrawn; {@link Bound#withheld} gives all the reasons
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
    Expr.@Nullable Call call,
    Truth fit,
    @Nullable Complaint complaint,
    Withheld.@Nullable Cause doubt) {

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
        null,
        Truth.YES,
        null,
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
    CONSTRUCTOR_CONSTRAINT,
    /** The language asks more of the symbol than it gives, and the complaint says what. */
    UNMET;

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
    return switch (whole) {
      case Expr.Call invocation -> invocation.arguments();
      case Expr.New creation -> creation.arguments();
      case Expr.Index index -> index.arguments();
      case Expr.ImplicitIndex index -> index.arguments();
      case ConstructorCall chain -> chain.arguments();
      case Attribute attribute -> attribute.arguments();
      default -> List.of();
    };
  }

  /** Whether an extension's accessor is called by its own name, such as {@code get_Size}. */
  public boolean namesAccessor() {
    return name instanceof Name written
        && AccessorMethod.propertyNames(written.text()).contains(symbol.name());
  }

  /** Whether there is something to report: a faulty status, or a call that is surely misblamed. */
  public boolean isFault() {
    return complaint != null || status.isFault();
  }

  /** A fault after which the compiler says no more of the expression. */
  boolean isError() {
    return complaint != null ? !complaint.isWarning() : status.isFault();
  }

  Use with(Status newStatus) {
    return restated(newStatus, fit, null, null);
  }

  /** The same use, as one that the compiler words so. */
  Use with(Status newStatus, Complaint said) {
    return restated(newStatus, fit, said, null);
  }

  Use fitting(Truth newFit) {
    return newFit == fit ? this : restated(status, newFit, complaint, doubt);
  }

  /** The same use with its fault, if it has one, withdrawn. */
  Use withheld(Withheld.Cause cause) {
    if (!isFault()) {
      return this;
    }
    boolean mayFitUnseen =
        cause == Withheld.Cause.UNRESOLVED_BASE || cause == Withheld.Cause.UNSEEN_PART;
    Status quiet =
        status == Status.MISBLAMED && !mayFitUnseen
            ? status
            : verdict.isDenied() ? Status.SILENCED : Status.POSSIBLE;
    return restated(quiet, fit, null, cause);
  }

  private Use restated(
      Status newStatus, Truth newFit, @Nullable Complaint said, Withheld.@Nullable Cause cause) {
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
        call,
        newFit,
        said,
        cause);
  }
}
