package dev.ambit.binding;

import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;

/**
 * An accessor in an {@code extension} block, under its name as a static method: {@code get_Size}.
 */
final class AccessorMethod extends Member {
  private static final int PREFIX = "get_".length();

  private final Accessor accessor;

  private AccessorMethod(String name, Accessor accessor) {
    super(
        accessor.container(),
        new Header(Kind.METHOD, name, accessor.accessibility(), Trait.STATIC.bit()),
        accessor.owner().typeParameters(),
        List.of(),
        self -> signatureOf(accessor));
    this.accessor = accessor;
  }

  static List<AccessorMethod> named(String name, TypeSymbol host) {
    List<String> names = propertyNames(name);
    if (names.isEmpty()) {
      return List.of();
    }
    List<Member> properties = new ArrayList<>();
    names.forEach(each -> properties.addAll(host.extensions(each)));
    List<AccessorMethod> methods = new ArrayList<>();
    for (Member property : properties) {
      Accessor accessor = name.startsWith("get_") ? property.getter() : property.setter();
      if (accessor != null) {
        methods.add(new AccessorMethod(name, accessor));
      }
    }
    return List.copyOf(methods);
  }

  /** The names of the members that a method of this name may be an accessor of. */
  static List<String> propertyNames(String name) {
    if (!name.startsWith("get_") && !name.startsWith("set_")) {
      return List.of();
    }
    return name.substring(PREFIX).equals("Item")
        ? List.of("Item", INDEXER)
        : List.of(name.substring(PREFIX));
  }

  /** The property or indexer, which is what a use records. */
  Member property() {
    return accessor.owner();
  }

  /** The declaration whose modifier decides. */
  Symbol judged() {
    return accessor.accessibility() == property().accessibility() ? property() : accessor;
  }

  private static Signature signatureOf(Accessor accessor) {
    Member property = accessor.owner();
    Type type = property.signature().type();
    List<Signature.Param> parameters =
        new ArrayList<>(
            property.is(Trait.STATIC)
                ? property.signature().parameters()
                : Form.withReceiver(property));
    if (accessor.kind() == Accessor.Kind.GET) {
      return new Signature(type, parameters);
    }
    parameters.add(new Signature.Param("value", type));
    return new Signature(Type.Special.VOID, parameters);
  }
}
