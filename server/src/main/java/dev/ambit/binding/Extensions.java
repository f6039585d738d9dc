package dev.ambit.binding;

import dev.ambit.project.Project;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds extension methods and members, which lookup falls back on. Section 12.8.10.3 of the C#
 * standard.
 */
final class Extensions {
  private static final Invocation NO_ARGUMENTS = new Invocation(List.of(), List.of());

  private final Binder binder;

  Extensions(Binder binder) {
    this.binder = binder;
  }

  /** Whether no unseen package or generator could add an extension here. */
  boolean allKnown() {
    Project.Gaps gaps = binder.environment.gaps();
    return !gaps.references() && !gaps.sources() && binder.context.scope().allResolved();
  }

  /**
   * Whether a library may well have a reachable extension like this one. None extends the user's
   * own types.
   */
  boolean mayHaveTwin(Member extension) {
    Signature signature = extension.signature();
    Type extended =
        signature.receiver() != null
            ? signature.receiver()
            : signature.parameters().getFirst().type();
    Project.Gaps gaps = binder.environment.gaps();
    if (!extension.isInWorkspace() || extension.container().mayHaveUnseenPart()) {
      return true;
    }
    if (mentionsOwnType(extended)) {
      return false;
    }
    return binder.context.scope().maySupply(extension.name())
        || (gaps.references() && Namesakes.in(List.of(""), extension.name()))
        || Namesakes.inItsNamespace(extension.container(), gaps);
  }

  private static boolean mentionsOwnType(Type type) {
    return (type instanceof NamedType named && named.definition().isInWorkspace())
        || Types.parts(type).stream().anyMatch(Extensions::mentionsOwnType);
  }

  /**
   * The reachable extension methods or indexers that apply, from the nearest scope that surely has
   * one.
   */
  Resolution members(Reference reference, Invocation invocation) {
    return resolve(reference, invocation, hit -> hit.takesArguments() && !hit.verdict().isDenied());
  }

  /** Those that would apply if they were reachable. */
  Resolution refusedMembers(Reference reference, Invocation invocation) {
    return resolve(reference, invocation, hit -> hit.takesArguments() && hit.verdict().isDenied());
  }

  /** All of that name that are in reach, whatever they extend. */
  List<Hit> reachable(Reference reference) {
    List<Hit> all = new ArrayList<>();
    for (ExtensionGroup group : binder.context.scope().extensions(reference.name().text())) {
      for (Member member : group.all()) {
        Hit hit = suits(member, reference) ? hit(member) : null;
        if (hit != null && hit.takesArguments() && !hit.verdict().isDenied()) {
          all.add(hit);
        }
      }
    }
    return all;
  }

  /**
   * Whether a library that is not at hand may well extend the receiver. None knows the user's own
   * types, unless they derive from one of its own.
   */
  boolean mayBeUnseen(Reference reference) {
    Receiver receiver = reference.receiver();
    return receiver != null && reference.hasInstance() && !isOwn(receiver.type()) && !allKnown();
  }

  private static boolean isOwn(Type type) {
    if (type instanceof TypeParameter parameter) {
      return !parameter.constraints().isEmpty()
          && parameter.allConstraints().stream()
              .allMatch(each -> each instanceof TypeParameter || isOwn(each));
    }
    return type instanceof NamedType named
        && named.definition().isInWorkspace()
        && named.definition().allInterfaces().stream().allMatch(NamedType.class::isInstance);
  }

  /** Records an extension method that would apply if it were reachable. */
  void refuse(Hit hit, Lookup lookup, Reference reference) {
    Withheld.Cause doubt =
        !lookup.isWhole()
            ? lookup.doubt()
            : mayHaveTwin(hit.member()) ? Withheld.Cause.LIBRARY_NAMESAKE : null;
    binder.recorder.add(refusal(hit, reference.doubting(doubt)));
  }

  /** Of a static one, the compiler says that the type has no such member. */
  private static Use refusal(Hit hit, Reference reference) {
    return reference.hasInstance()
        ? reference.use(hit, List.of(), Use.Status.REFUSED_EXTENSION)
        : reference.use(hit, Use.Status.MISBLAMED, Complaint.NO_SUCH_MEMBER);
  }

  /** Whether a reachable extension method of that name takes the receiver. */
  boolean mayApply(Reference reference) {
    return taking(reference, hit -> !hit.verdict().isDenied()) != null;
  }

  /** An extension method of that name that surely takes the receiver, and is out of reach. */
  @Nullable Hit refusedGroup(Reference reference, Type receiver) {
    return taking(
        reference,
        hit ->
            hit.verdict().isDenied()
                && binder.overloads.takesReceiver(hit.member(), receiver) == Truth.YES);
  }

  /** Whether a reachable extension of any kind may take the receiver. */
  boolean mayExtend(Reference reference) {
    return mayApply(reference)
        || !resolve(reference, NO_ARGUMENTS, hit -> !hit.isMethod() && !hit.verdict().isDenied())
            .failed();
  }

  private @Nullable Hit taking(Reference reference, Predicate<Hit> wanted) {
    Receiver receiver = reference.receiver();
    if (receiver == null) {
      return null;
    }
    for (ExtensionGroup group : binder.context.scope().extensions(reference.name().text())) {
      for (Member member : group.mayTake(receiver.type())) {
        if (member.kind() == Member.Kind.METHOD
            && suits(member, reference)
            && wanted.test(hit(member))
            && binder.overloads.takesReceiver(member, receiver.type()) != Truth.NO) {
          return hit(member);
        }
      }
    }
    return null;
  }

  /** The value of an extension property, recorded; null if none applies. */
  @Nullable Value property(Lookup lookup, Reference reference) {
    if (!hasNonMethod(reference.name().text())) {
      return null;
    }
    Resolution found =
        resolve(
            reference, NO_ARGUMENTS, hit -> isValue(hit, reference) && !hit.verdict().isDenied());
    if (!found.failed() && reference.form() == Use.Form.CALL && mayApply(reference)) {
      // A property or a method may be meant: whichever is in the nearer scope.
      binder.recorder.unresolved(
          reference.name(), Unresolved.Cause.NO_OVERLOAD, reference.name().text());
      found
          .candidates()
          .forEach(
              each -> binder.recorder.add(reference.use(each.hit(), lookup, Use.Status.POSSIBLE)));
      return Value.Typed.UNKNOWN;
    }
    if (found.failed()) {
      Resolution hidden =
          lookup.refused().isEmpty() && lookup.isWhole() && allKnown()
              ? resolve(reference, NO_ARGUMENTS, hit -> isValue(hit, reference))
              : found;
      if (!hidden.isSure() || mayApply(reference)) {
        return null;
      }
      binder.recorder.add(refusal(hidden.candidates().getFirst().hit(), reference));
      return Value.Typed.UNKNOWN;
    }
    boolean sure = found.isSure() && found.candidates().size() == 1 && lookup.gap() == null;
    for (Candidate candidate : found.candidates()) {
      binder.members.record(
          candidate.hit(),
          lookup.passedOver(),
          reference,
          sure ? Use.Status.BOUND : Use.Status.POSSIBLE);
    }
    return found.isSure() ? new Value.Typed(found.result()) : Value.Typed.UNKNOWN;
  }

  private boolean hasNonMethod(String name) {
    for (ExtensionGroup group : binder.context.scope().extensions(name)) {
      if (group.hasNonMethod()) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is a property, and one that can be called if the code calls it. */
  private static boolean isValue(Hit hit, Reference reference) {
    return !hit.isMethod()
        && (reference.form() != Use.Form.CALL
            || Lookup.mayBeInvocable(hit.member().signature().type())
            || hit.member().signature().type() instanceof TypeParameter);
  }

  private Resolution resolve(Reference reference, Invocation invocation, Predicate<Hit> wanted) {
    Receiver receiver = reference.receiver();
    Resolution all = Resolution.FAILED;
    if (receiver == null || receiver.type() instanceof Type.Unknown) {
      return all;
    }
    List<ExtensionGroup> groups = binder.context.scope().extensions(reference.name().text());
    for (int i = 0; i < groups.size() && !all.isFinal(); i++) {
      List<Hit> hits = new ArrayList<>();
      for (Member member : groups.get(i).mayTake(receiver.type())) {
        Hit hit = suits(member, reference) ? hit(member) : null;
        if (hit != null && wanted.test(hit)) {
          hits.add(hit);
        }
      }
      all = all.then(binder.overloads.resolve(hits, invocation.on(receiver.type())));
    }
    return all;
  }

  Hit hit(Member extension) {
    return Hit.of(extension, extension.container().selfType(), binder.site(), null);
  }

  /** A static extension member goes with a type, any other with an instance. */
  private static boolean suits(Member extension, Reference reference) {
    boolean forType = extension.is(Trait.EXTENSION_MEMBER) && extension.is(Trait.STATIC);
    Receiver receiver = reference.receiver();
    return forType
        ? receiver != null && (receiver.isType() || receiver.syntax() instanceof Expr.Identifier)
        : reference.hasInstance();
  }
}
