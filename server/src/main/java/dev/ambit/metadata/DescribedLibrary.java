package dev.ambit.metadata;

import com.google.common.base.Suppliers;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Resolver;
import dev.ambit.symbols.SourceHost;
import dev.ambit.symbols.Truth;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** A library that Ambit knows from a description of its public types, and not from its DLL. */
public abstract class DescribedLibrary implements SourceHost {
  private final Supplier<Resolver> resolver;

  protected DescribedLibrary(Function<SourceHost, Resolver> resolver) {
    this.resolver = Suppliers.memoize(() -> resolver.apply(this));
  }

  @Override
  public final Truth befriends(Assembly other) {
    return Truth.NO;
  }

  @Override
  public final Resolver resolver() {
    return resolver.get();
  }

  @Override
  public final Unseen unseenPart(List<Origin> parts) {
    return Unseen.NOTHING;
  }

  /** A description has one word for all of a type's operators. */
  protected static String listedName(String member) {
    return member.startsWith(Member.OPERATOR) ? "operator" : member;
  }

  @Override
  public final String toString() {
    return name();
  }
}
