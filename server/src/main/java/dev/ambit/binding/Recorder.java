package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.Stmt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private final Set<String> names = new HashSet<>();
  private final List<Stmt.LocalFunction> localFunctions = new ArrayList<>();
  private final List<Meaning> meanings = new ArrayList<>();
  private int lastFault = -1;

  /** How much is recorded. */
  enum Detail {
    NOTHING,
    USES,
    TYPES
  }

  /** What an expression stands for. A later one for the same node corrects an earlier. */
  record Meaning(Expr syntax, Value value) {}

  /** A point to cut back to. */
  record Mark(int uses, int unresolved, int meanings, int lastFault) {}

  /** What was recorded after a mark. */
  record Slice(List<Use> uses, List<Unresolved> unresolved, List<Meaning> meanings) {
    boolean hasFault() {
      for (int i = 0; i < uses.size(); i++) {
        if (uses.get(i).isFault()) {
          return true;
        }
      }
      return false;
    }
  }

  Recorder(Detail detail) {
    on = detail != Detail.NOTHING;
    keepsTypes = detail == Detail.TYPES;
  }

  boolean isOn() {
    return on;
  }

  void consult(String name) {
    if (on) {
      names.add(name);
    }
  }

  /** One in a lambda is met again with each trial. */
  void add(Stmt.LocalFunction function) {
    if (localFunctions.stream().noneMatch(earlier -> earlier.from() == function.from())) {
      localFunctions.add(function);
    }
  }

  void add(Use use) {
    if (on) {
      lastFault = use.isFault() ? uses.size() : lastFault;
      uses.add(use);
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
    for (int i = position; i <= lastFault; i++) {
      Use use = uses.get(i);
      if (use.isFault() && which.test(use)) {
        uses.set(i, use.withheld(cause));
      }
    }
  }

  /** Marks the refusals of an implied member as ones that the compiler words differently. */
  void misblameSince(int position, String name) {
    for (int i = position; i < uses.size(); i++) {
      Use use = uses.get(i);
      if (use.status() == Use.Status.SILENCED
          && use.form() == Use.Form.IMPLIED
          && use.symbol().name().equals(name)) {
        uses.set(i, use.with(Use.Status.MISBLAMED));
      }
    }
  }

  Mark mark() {
    return new Mark(uses.size(), unresolved.size(), meanings.size(), lastFault);
  }

  @CanIgnoreReturnValue
  Slice cut(Mark mark) {
    lastFault = mark.lastFault;
    return new Slice(
        cut(uses, mark.uses), cut(unresolved, mark.unresolved), cut(meanings, mark.meanings));
  }

  private static <T> List<T> cut(List<T> list, int from) {
    if (from == list.size()) {
      return List.of();
    }
    List<T> tail = list.subList(from, list.size());
    List<T> copy = new ArrayList<>(tail);
    tail.clear();
    return copy;
  }

  void paste(Slice slice) {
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

  Bound result(@Nullable ParsedBody syntax) {
    return new Bound(uses, unresolved, names, localFunctions, syntax, types());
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
