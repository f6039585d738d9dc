package dev.ambit.access;

import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.TypeSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Where code stands.
 *
 * @param type the innermost type around it; null in a using directive or an assembly attribute
 */
public record Site(Assembly assembly, @Nullable TypeSymbol type) {
  public static Site in(TypeSymbol type) {
    return new Site(type.assembly(), type);
  }
}
