package dev.ambit.symbols;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The extensions of one name in one namespace or class, indexed by what they extend if they are
 * many.
 */
public final class ExtensionSet {
  private static final int FEW = 2;
  private static final ExtensionSet EMPTY = new ExtensionSet(List.of());

  /** The key of those that may take a receiver whatever its supertypes. */
  private static final String ANY = "";

  private final List<Member> members;
  private final boolean everywhere;
  private final boolean nonMethod;
  private volatile @Nullable Map<String, List<Integer>> byReceiver;

  private ExtensionSet(List<Member> members) {
    this.members = members;
    boolean open = true;
    boolean other = false;
    for (Member member : members) {
      other |= member.kind() != Member.Kind.METHOD;
      open &= member.container().localTo() == null && !WellKnown.EMBEDDED.isOn(member.container());
    }
    everywhere = open;
    nonMethod = other;
  }

  public static ExtensionSet of(List<Member> members) {
    return members.isEmpty() ? EMPTY : new ExtensionSet(List.copyOf(members));
  }

  public List<Member> all() {
    return members;
  }

  /** Whether none is in a class that only one file, or only one assembly, can see. */
  public boolean isSeenEverywhere() {
    return everywhere;
  }

  /** Whether one is a property, an indexer or an operator. */
  public boolean hasNonMethod() {
    return nonMethod;
  }

  /** In their order, all that may take the receiver, and perhaps more. */
  public List<Member> mayTake(Type receiver) {
    if (members.size() <= FEW
        || !(receiver instanceof NamedType named)
        || named.is(Known.NULLABLE)
        || !Hierarchy.isFullyResolved(named.definition())) {
      return members;
    }
    Map<String, List<Integer>> index = index();
    BitSet found = new BitSet();
    mark(index.get(ANY), found);
    for (Type each = named; each instanceof NamedType type; each = type.definition().baseType()) {
      mark(index.get(type.definition().name()), found);
    }
    for (Type each : named.definition().allInterfaces()) {
      mark(index.get(((NamedType) each).definition().name()), found);
    }
    List<Member> likely = new ArrayList<>();
    for (int place = found.nextSetBit(0); place >= 0; place = found.nextSetBit(place + 1)) {
      likely.add(members.get(place));
    }
    return likely;
  }

  private static void mark(@Nullable List<Integer> places, BitSet found) {
    for (int i = 0; places != null && i < places.size(); i++) {
      found.set(places.get(i));
    }
  }

  private Map<String, List<Integer>> index() {
    Map<String, List<Integer>> index = byReceiver;
    if (index == null) {
      index = new HashMap<>();
      for (int i = 0; i < members.size(); i++) {
        Signature signature = members.get(i).signature();
        Type extended =
            signature.receiver() != null
                ? signature.receiver()
                : signature.parameters().getFirst().type();
        String key =
            extended instanceof NamedType named
                    && !named.is(Known.OBJECT)
                    && !named.is(Known.SPAN)
                    && !named.is(Known.READ_ONLY_SPAN)
                ? named.definition().name()
                : ANY;
        index.computeIfAbsent(key, _ -> new ArrayList<>(1)).add(i);
      }
      byReceiver = index;
    }
    return index;
  }
}
