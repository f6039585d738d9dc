package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.access.Verdict;
import dev.ambit.markup.MarkupFile;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.SyntaxFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Collects what binding one unit finds. A lambda that is bound on trial has its share cut out and
 * kept aside.
 */
final class Recorder {
  /** Records nothing, so it may be shared. */
  static final Recorder NONE = new Recorder(Detail.NOTHING);

  private final boolean on;
  private final boolean keepsTypes;
  private final List<Use> uses = new ArrayList<>();
  private final List<Unresolved> unresolved = new ArrayList<>();
  private final Consulted names = new Consulted();
  private final List<Stmt.LocalFunction> localFunctions = new ArrayList<>();
  private final List<Meaning> meanings = new ArrayList<>();
  private Set<Integer> functionStarts = Set.of();
  private Set<String> surveyed = Set.of();
  private int lastFault = -1;
  private int foreignErrors;

  /** How much is recorded. */
  enum Detail {
    NOTHING,
    USES,
    TYPES
  }

  /** What an expression stands for. A later one for the same node corrects an earlier. */
  record Meaning(Expr syntax, Value value) {}

  /** A point to cut back to. */
  record Mark(int uses, int unresolved, int meanings, int lastFault, int foreignErrors) {}

  /** What was recorded after a mark. */
  record Slice(
      List<Use> uses, List<Unresolved> unresolved, List<Meaning> meanings, int foreignErrors) {
    /** Whether the code surely does not compile. */
    boolean hasError() {
      for (int i = 0; i < uses.size(); i++) {
        if (uses.get(i).isError()) {
          return true;
        }
      }
      return foreignErrors > 0;
    }
  }

  Recorder(Detail detail) {
    on = detail != Detail.NOTHING;
    keepsTypes = detail == Detail.TYPES;
  }

  boolean isOn() {
    return on;
  }

  /** The unit depends on whatever has that name, in any type. */
  void consult(String name) {
    consult(name, Consulted.ANY_TYPE);
  }

  /**
   * It depends on the types, namespaces and extensions of that name, and on members in some types.
   */
  void consult(String name, int types) {
    if (on) {
      names.note(name, types);
    }
  }

  void consult(Lookup lookup) {
    consult(lookup.name(), lookup.searched());
  }

  /** All the members of a type, which the unit then depends on. */
  List<Member> membersOf(TypeSymbol type) {
    survey(type.name());
    return type.members();
  }

  private void survey(String typeName) {
    if (on) {
      surveyed = surveyed.isEmpty() ? new HashSet<>() : surveyed;
      surveyed.add(typeName);
    }
  }

  void consultAll(Recorder other) {
    other.names.visit(this::consult);
    other.surveyed.forEach(this::survey);
  }

  /** Notes an error that Ambit does not report, which rules a lambda's trial out all the same. */
  void foreignError() {
    foreignErrors += on ? 1 : 0;
  }

  /** One in a lambda is met again with each trial. */
  void add(Stmt.LocalFunction function) {
    functionStarts = functionStarts.isEmpty() ? new HashSet<>() : functionStarts;
    if (functionStarts.add(function.from())) {
      localFunctions.add(function);
    }
  }

  void add(Use use) {
    if (on && !(use.symbol().container() instanceof AnonymousDelegate)) {
      lastFault = use.isError() ? uses.size() : lastFault;
      uses.add(
          use.status() == Use.Status.REFUSED && hasWrongKey(use.verdict())
              ? use.with(Use.Status.UNMET, Complaint.WRONG_KEY)
              : use);
    }
  }

  /**
   * Only member lookup tells a wrong key from no grant, so not for a constructor or an accessor.
   */
  private static boolean hasWrongKey(Verdict verdict) {
    Symbol symbol = verdict.symbol();
    return symbol.assembly().grantsOtherKeyTo(verdict.site().assembly())
        && !(symbol instanceof Accessor)
        && !symbol.name().equals(Member.CONSTRUCTOR)
        && !verdict.failsOnReceiver()
        && symbol.accessibility() != Accessibility.PUBLIC
        && symbol.accessibility() != Accessibility.PROTECTED
        && symbol.accessibility() != Accessibility.PRIVATE;
  }

  /** Records the overloads that are left: one that is bound, or several that are possible. */
  void add(Resolution resolution, Reference reference, List<Verdict> passedOver) {
    List<Candidate> candidates = resolution.candidates();
    Use.Status status = candidates.size() == 1 ? Use.Status.BOUND : Use.Status.POSSIBLE;
    for (int i = 0; i < candidates.size(); i++) {
      add(
          reference
              .use(candidates.get(i).hit(), passedOver, status)
              .fitting(candidates.get(i).applicable()));
    }
  }

  /** Notes what an expression stands for, and gives that back. */
  @CanIgnoreReturnValue
  Value means(Expr syntax, Value value) {
    if (keepsTypes) {
      meanings.add(new Meaning(syntax, value));
    }
    return value;
  }

  /** Notes the type that an expression took from its target, and gives that back. */
  @CanIgnoreReturnValue
  Type takes(Node syntax, Type type) {
    if (keepsTypes && syntax instanceof Expr expression) {
      means(expression, new Value.Typed(type));
    }
    return type;
  }

  /** Notes an access that was not judged, and gives the type that stands for its result. */
  @CanIgnoreReturnValue
  Type.Unknown unresolved(Name name, Unresolved.Cause cause, String subject) {
    if (on && !name.text().isEmpty()) {
      unresolved.add(new Unresolved(name, cause, subject));
    }
    return Type.Unknown.because(subject);
  }

  /** The same for a member that lookup did not find in {@code type}. */
  @CanIgnoreReturnValue
  Type.Unknown missing(Name name, Type type, @Nullable Type gap) {
    if (type instanceof Type.Unknown unknown) {
      return unresolved(
          name,
          unknown.cause().isEmpty()
              ? Unresolved.Cause.UNKNOWN_RECEIVER
              : Unresolved.Cause.UNKNOWN_NAME,
          unknown.cause());
    }
    if (gap instanceof Type.Unknown unknown && !unknown.cause().isEmpty()) {
      return unresolved(name, Unresolved.Cause.UNKNOWN_BASE, unknown.cause());
    }
    return unresolved(
        name,
        Unresolved.Cause.UNKNOWN_MEMBER,
        (gap != null ? gap : type) instanceof NamedType named
            ? named.definition().name()
            : name.text());
  }

  int position() {
    return uses.size();
  }

  boolean faultSince(int position) {
    return lastFault >= position;
  }

  boolean anySince(int position, Predicate<Use> test) {
    return uses.subList(position, uses.size()).stream().anyMatch(test);
  }

  /** Withdraws the faults from that position on, which follow from another. */
  void silenceSince(int position) {
    silenceSince(position, Withheld.Cause.EARLIER_ERROR);
  }

  void silenceSince(int position, Withheld.Cause cause) {
    silenceSince(position, cause, use -> true);
  }

  void silenceSince(int position, Predicate<Use> which) {
    silenceSince(position, Withheld.Cause.DOUBTFUL_MEANING, which);
  }

  void silenceSince(int position, Withheld.Cause cause, Predicate<Use> which) {
    for (int i = position; i < uses.size(); i++) {
      Use use = uses.get(i);
      if (use.isFault() && which.test(use)) {
        uses.set(i, use.withheld(cause));
      }
    }
  }

  /** Puts what the function makes of each use in its place, from that position on. */
  void restateSince(int position, Function<Use, List<Use>> restated) {
    if (position < uses.size()) {
      List<Use> old = cut(uses, position);
      while (lastFault >= position || (lastFault >= 0 && !uses.get(lastFault).isError())) {
        lastFault--;
      }
      old.forEach(use -> restated.apply(use).forEach(this::add));
    }
  }

  Mark mark() {
    return new Mark(uses.size(), unresolved.size(), meanings.size(), lastFault, foreignErrors);
  }

  @CanIgnoreReturnValue
  Slice cut(Mark mark) {
    int errors = foreignErrors - mark.foreignErrors;
    lastFault = mark.lastFault;
    foreignErrors = mark.foreignErrors;
    return new Slice(
        cut(uses, mark.uses),
        cut(unresolved, mark.unresolved),
        cut(meanings, mark.meanings),
        errors);
  }

  private static <T> List<T> cut(List<T> list, int from) {
    List<T> tail = new ArrayList<>(list.size() - from);
    for (int i = from; i < list.size(); i++) {
      tail.add(list.get(i));
    }
    while (list.size() > from) {
      list.removeLast();
    }
    return tail;
  }

  void paste(Slice slice) {
    foreignErrors += slice.foreignErrors;
    for (int i = 0; i < slice.uses.size(); i++) {
      add(slice.uses.get(i));
    }
    if (!slice.unresolved.isEmpty()) {
      unresolved.addAll(slice.unresolved);
    }
    if (keepsTypes) {
      meanings.addAll(slice.meanings);
    }
  }

  /** What markup only implies is nobody's access. */
  Bound result(SyntaxFile file, @Nullable ParsedBody syntax) {
    if (file instanceof MarkupFile) {
      uses.removeIf(use -> MarkupFile.isImplied(file, use.name()));
      unresolved.removeIf(access -> MarkupFile.isImplied(file, access.name()));
    }
    return new Bound(uses, unresolved, names, surveyed, localFunctions, syntax, types());
  }

  private Map<Expr, Type> types() {
    if (!keepsTypes) {
      return Map.of();
    }
    IdentityHashMap<Expr, Type> types = new IdentityHashMap<>();
    for (Meaning meaning : meanings) {
      Type type =
          meaning.value instanceof Value.Out out ? out.variable().type() : meaning.value.type();
      if (type != null) {
        types.put(meaning.syntax, type);
      }
    }
    return Collections.unmodifiableMap(types);
  }
}
