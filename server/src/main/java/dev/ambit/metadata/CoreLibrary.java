package dev.ambit.metadata;

import com.google.common.base.Suppliers;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Resolver;
import dev.ambit.symbols.SourceHost;
import dev.ambit.symbols.Truth;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.TypeDeclaration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The built-in description of the core library, which serves where no framework is installed. */
final class CoreLibrary implements SourceHost {
  private final Supplier<Resolver> resolver;
  private final Supplier<CoreNamespace> root = Suppliers.memoize(() -> CoreNamespace.tree(this));

  CoreLibrary(Function<SourceHost, Resolver> resolver) {
    this.resolver = Suppliers.memoize(() -> resolver.apply(this));
  }

  @Override
  public String name() {
    return "System.Runtime";
  }

  @Override
  public CoreNamespace root() {
    return root.get();
  }

  @Override
  public Truth befriends(Assembly other) {
    return Truth.NO;
  }

  @Override
  public Resolver resolver() {
    return resolver.get();
  }

  @Override
  public Unseen unseenPart(List<Origin> parts) {
    return Unseen.NOTHING;
  }

  @Override
  public boolean listsAllMembers(TypeDeclaration declaration) {
    return !declaration.modifiers().has(Modifier.PARTIAL);
  }

  @Override
  public String toString() {
    return name();
  }
}
