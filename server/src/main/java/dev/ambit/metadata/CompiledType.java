package dev.ambit.metadata;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.symbols.WellKnown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type of a DLL. What cannot be read of it is unknown, and it then does not list all members. */
final class CompiledType extends TypeSymbol {
  private static final int VISIBILITY = 7;
  private static final int INTERFACE = 0x20;
  private static final int ABSTRACT = 0x80;
  private static final int SEALED = 0x100;
  private static final int IMPORT = 0x1000;

  private final CompiledAssembly owner;
  private final Metadata metadata;
  private final int row;
  private final List<TypeParameter> parameters;
  private final boolean embedded;
  private volatile boolean damaged;

  private CompiledType(
      CompiledAssembly owner,
      Metadata metadata,
      @Nullable TypeSymbol container,
      int row,
      Kind kind,
      int[] generics) {
    super(
        owner,
        container != null ? container.namespace() : metadata.string(Column.TYPE_NAMESPACE, row),
        container,
        kind,
        CompiledNames.withoutArity(metadata.string(Column.TYPE_NAME, row)),
        generics.length,
        accessibilityOf(metadata.get(Column.TYPE_FLAGS, row)),
        traitsOf(metadata, row, kind));
    this.owner = owner;
    this.metadata = metadata;
    this.row = row;
    this.parameters = TypeReader.parameters(metadata, generics, this::reader);
    this.embedded =
        accessibility() == Accessibility.INTERNAL
            && new CustomAttributes(metadata, Table.TYPE_DEF, row)
                .has("Microsoft.CodeAnalysis", "EmbeddedAttribute");
  }

  static CompiledType read(CompiledAssembly owner, @Nullable TypeSymbol container, int row) {
    Metadata metadata = owner.dll().metadata();
    int[] generics =
        metadata.find(Column.GENERIC_OWNER, Coded.GENERIC_OWNER.of(Table.TYPE_DEF, row));
    // A nested type repeats the parameters of the types around it.
    int outer =
        Math.min(generics.length, container == null ? 0 : container.allTypeParameters().size());
    return new CompiledType(
        owner,
        metadata,
        container,
        row,
        kindOf(metadata, row),
        Arrays.copyOfRange(generics, outer, generics.length));
  }

  static boolean isNested(Metadata metadata, int row) {
    return (metadata.get(Column.TYPE_FLAGS, row) & VISIBILITY) > 1;
  }

  /** Whether the compiler put it there for its own use, and hides it from other assemblies. */
  boolean isEmbedded() {
    return embedded;
  }

  @Override
  protected boolean bearsCompiled(WellKnown attribute) {
    try {
      return attribute == WellKnown.COM_IMPORT
          ? (metadata.get(Column.TYPE_FLAGS, row) & IMPORT) != 0
          : new CustomAttributes(metadata, Table.TYPE_DEF, row)
              .has(attribute.namespace(), attribute.className());
    } catch (MalformedException _) {
      return false;
    }
  }

  CompiledAssembly owner() {
    return owner;
  }

  @Override
  public boolean listsAllMembers() {
    // Damage shows only on reading.
    var _ = members();
    var _ = nestedTypes("");
    return !damaged;
  }

  @Override
  protected Bases readBases() {
    try {
      TypeReader reader = reader();
      List<Type> interfaces = new ArrayList<>();
      for (int each : metadata.find(Column.INTERFACE_OWNER, row)) {
        Type type =
            reader.type(metadata.get(Column.INTERFACE_TYPE, each), Table.INTERFACE_IMPL, each);
        interfaces.add(unknownUnless(Kind.INTERFACE, type));
      }
      if (kind() == Kind.INTERFACE || known() == Known.OBJECT) {
        return new Bases(null, List.copyOf(interfaces));
      }
      Type base = reader.type(metadata.get(Column.TYPE_BASE, row), Table.TYPE_DEF, row);
      return new Bases(unknownUnless(Kind.CLASS, base), List.copyOf(interfaces));
    } catch (MalformedException _) {
      return new Bases(kind() == Kind.INTERFACE ? null : Type.UNKNOWN, List.of(Type.UNKNOWN));
    }
  }

  @Override
  protected List<TypeParameter> readTypeParameters() {
    return parameters;
  }

  @Override
  protected List<Member> readMembers() {
    try {
      return MemberReader.membersOf(this, row);
    } catch (MalformedException _) {
      damaged = true;
      return List.of();
    }
  }

  @Override
  protected List<TypeSymbol> readNestedTypes() {
    List<TypeSymbol> nested = new ArrayList<>();
    try {
      for (int each : metadata.scan(Column.NESTED_OUTER, row)) {
        int inner = metadata.get(Column.NESTED_INNER, each);
        TypeSymbol type = owner.definition(inner);
        if (type != null && type.container() == this) {
          nested.add(type);
        } else if (CompiledNames.isSpeakable(metadata.string(Column.TYPE_NAME, inner))) {
          damaged = true;
        }
      }
    } catch (MalformedException _) {
      damaged = true;
    }
    return nested;
  }

  private TypeReader reader() {
    return new TypeReader(owner, allTypeParameters(), List.of());
  }

  private static Type unknownUnless(Kind kind, Type type) {
    return Types.is(type, kind) || type instanceof Type.Unknown ? type : Type.UNKNOWN;
  }

  private static Kind kindOf(Metadata metadata, int row) {
    int flags = metadata.get(Column.TYPE_FLAGS, row);
    int base = metadata.get(Column.TYPE_BASE, row);
    if ((flags & INTERFACE) != 0) {
      return Kind.INTERFACE;
    }
    if (metadata.names(base, "System", "Enum")) {
      return Kind.ENUM;
    }
    if (metadata.names(base, "System", "ValueType")) {
      return metadata.names(Coded.TYPE.of(Table.TYPE_DEF, row), "System", "Enum")
          ? Kind.CLASS
          : Kind.STRUCT;
    }
    return metadata.names(base, "System", "MulticastDelegate") ? Kind.DELEGATE : Kind.CLASS;
  }

  private static Accessibility accessibilityOf(int flags) {
    return switch (flags & VISIBILITY) {
      case 1, 2 -> Accessibility.PUBLIC;
      case 3 -> Accessibility.PRIVATE;
      case 4 -> Accessibility.PROTECTED;
      case 6 -> Accessibility.PRIVATE_PROTECTED;
      case 7 -> Accessibility.PROTECTED_INTERNAL;
      default -> Accessibility.INTERNAL;
    };
  }

  private static int traitsOf(Metadata metadata, int row, Kind kind) {
    CustomAttributes attributes = new CustomAttributes(metadata, Table.TYPE_DEF, row);
    if (kind != Kind.CLASS) {
      return kind == Kind.INTERFACE
          ? 0
          : Trait.SEALED.bit()
              | (attributes.has("IsByRefLikeAttribute") ? Trait.REF_STRUCT.bit() : 0);
    }
    int traits =
        switch (metadata.get(Column.TYPE_FLAGS, row) & (ABSTRACT | SEALED)) {
          case ABSTRACT | SEALED -> Trait.STATIC.bit();
          case ABSTRACT -> Trait.ABSTRACT.bit();
          case SEALED -> Trait.SEALED.bit();
          default -> 0;
        };
    traits |=
        traits == Trait.ABSTRACT.bit() && attributes.has("IsClosedTypeAttribute")
            ? Trait.CLOSED.bit()
            : 0;
    Metadata.Rows methods = metadata.list(Column.TYPE_METHODS, row, Table.METHOD);
    for (int method = methods.start(); method < methods.end(); method++) {
      traits |= metadata.is(Column.METHOD_NAME, method, "<Clone>$") ? Trait.RECORD.bit() : 0;
    }
    return traits;
  }
}
