package dev.ambit.metadata;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Member.Half;
import dev.ambit.symbols.Member.Header;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.symbols.WellKnown;
import dev.ambit.syntax.RefKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the members of one row of types. It resolves no type. */
final class MemberReader {
  private static final int SETTER = 1;
  private static final int GETTER = 2;
  private static final int ADDER = 8;

  private final CompiledType type;
  private final Metadata metadata;
  private final int row;
  private final Map<String, ExtensionBlock> blocks;
  private final List<Member> members = new ArrayList<>();
  private final Set<Integer> accessors = new HashSet<>();
  private final Set<String> events = new HashSet<>();

  /**
   * @param row that of the type itself, or of a nested one that holds its extension blocks
   */
  private MemberReader(CompiledType type, int row, Map<String, ExtensionBlock> blocks) {
    this.type = type;
    this.metadata = type.owner().dll().metadata();
    this.row = row;
    this.blocks = blocks;
  }

  static List<Member> membersOf(CompiledType type, int row) {
    List<Member> members = new MemberReader(type, row, Map.of()).read();
    if (type.is(Trait.STATIC) && type.container() == null) {
      Metadata metadata = type.owner().dll().metadata();
      for (int nesting : metadata.scan(Column.NESTED_OUTER, row)) {
        int group = metadata.get(Column.NESTED_INNER, nesting);
        Map<String, ExtensionBlock> blocks = ExtensionBlock.in(type.owner(), group);
        if (!blocks.isEmpty()) {
          members.addAll(new MemberReader(type, group, blocks).read());
        }
      }
    }
    return members;
  }

  private List<Member> read() {
    for (int map : metadata.scan(Column.PROPERTIES_OWNER, row)) {
      Metadata.Rows properties = metadata.list(Column.PROPERTIES, map, Table.PROPERTY);
      for (int property = properties.start(); property < properties.end(); property++) {
        addProperty(property);
      }
    }
    for (int map : metadata.scan(Column.EVENTS_OWNER, row)) {
      Metadata.Rows all = metadata.list(Column.EVENTS, map, Table.EVENT);
      for (int event = all.start(); event < all.end(); event++) {
        addEvent(event);
      }
    }
    Metadata.Rows fields = metadata.list(Column.TYPE_FIELDS, row, Table.FIELD);
    for (int field = fields.start(); field < fields.end(); field++) {
      addField(field);
    }
    boolean parameterless = false;
    Metadata.Rows methods = metadata.list(Column.TYPE_METHODS, row, Table.METHOD);
    for (int method = methods.start(); method < methods.end(); method++) {
      if (!accessors.contains(method)) {
        addMethod(method);
        parameterless |=
            metadata.is(Column.METHOD_NAME, method, Member.CONSTRUCTOR) && takesNothing(method);
      }
    }
    if (!parameterless && Types.isValueType(type.selfType())) {
      Header header =
          new Header(
              Member.Kind.CONSTRUCTOR,
              Member.CONSTRUCTOR,
              Accessibility.PUBLIC,
              Trait.SYNTHESIZED.bit());
      members.add(
          new Member(
              type,
              header,
              List.of(),
              List.of(),
              self -> new Signature(Type.Special.VOID, List.of())));
    }
    return members;
  }

  private void addField(int field) {
    String name = metadata.string(Column.FIELD_NAME, field);
    int flags = metadata.get(Column.FIELD_FLAGS, field);
    if (!CompiledNames.isSpeakable(name)
        || events.contains(name)
        || (flags & MemberFlags.FIELD_RUNTIME_NAME) != 0) {
      return;
    }
    boolean isStatic = (flags & MemberFlags.STATIC) != 0;
    boolean constant =
        (flags & MemberFlags.LITERAL) != 0
            || (isStatic
                && new CustomAttributes(metadata, Table.FIELD, field)
                    .has("DecimalConstantAttribute"));
    int traits = (isStatic ? Trait.STATIC.bit() : 0) | (constant ? Trait.CONST.bit() : 0);
    traits |= (flags & MemberFlags.INIT_ONLY) != 0 && !constant ? Trait.READONLY.bit() : 0;
    Header header = new Header(Member.Kind.FIELD, name, MemberFlags.accessibility(flags), traits);
    members.add(
        new Member(
            type,
            header,
            List.of(),
            List.of(),
            new Pending(Table.FIELD, field, 0, header, null, List.of())));
  }

  private void addEvent(int event) {
    String name = metadata.string(Column.EVENT_NAME, event);
    int adder = 0;
    for (int each :
        metadata.find(Column.ACCESSOR_OWNER, Coded.HAS_SEMANTICS.of(Table.EVENT, event))) {
      int method = metadata.get(Column.ACCESSOR_METHOD, each);
      accessors.add(method);
      adder = metadata.get(Column.ACCESSOR_ROLE, each) == ADDER ? method : adder;
    }
    if (adder != 0) {
      events.add(name);
      Header header =
          new Header(
              Member.Kind.EVENT,
              CompiledNames.withoutInterface(name),
              accessibility(adder),
              traits(name, adder));
      add(Table.EVENT, event, adder, header, List.of());
    }
  }

  private void addProperty(int property) {
    String written = metadata.string(Column.PROPERTY_NAME, property);
    boolean indexed = Shape.parameterCount(metadata.blob(Column.PROPERTY_SIGNATURE, property)) > 0;
    boolean indexer = indexed && (isExplicit(written) || isDefaultMember(written));
    List<Half> halves = new ArrayList<>(2);
    Accessibility accessibility = Accessibility.PRIVATE;
    int main = 0;
    for (int each :
        metadata.find(Column.ACCESSOR_OWNER, Coded.HAS_SEMANTICS.of(Table.PROPERTY, property))) {
      int role = metadata.get(Column.ACCESSOR_ROLE, each);
      int method = metadata.get(Column.ACCESSOR_METHOD, each);
      if (role != GETTER && role != SETTER) {
        continue;
      }
      // C# calls the accessors of another language's property with parameters by their own names.
      if (!indexed || indexer) {
        accessors.add(method);
      }
      halves.add(
          new Half(
              role == GETTER ? Accessor.Kind.GET : setterKind(method),
              accessibility(method),
              List.of()));
      main = main == 0 || !accessibility.covers(accessibility(method)) ? method : main;
      accessibility = MemberFlags.wider(accessibility, accessibility(method));
    }
    if (main == 0) {
      return;
    }
    int traits = traits(written, main);
    // An override of the setter alone does not show how accessible the property is.
    boolean setterOnly = halves.size() == 1 && halves.getFirst().kind() != Accessor.Kind.GET;
    boolean doubtful =
        setterOnly && (traits & Trait.OVERRIDE.bit()) != 0 && accessibility != Accessibility.PUBLIC;
    Header header =
        new Header(
            indexer ? Member.Kind.INDEXER : Member.Kind.PROPERTY,
            indexer ? Member.INDEXER : CompiledNames.withoutInterface(written),
            accessibility,
            traits | (doubtful ? Trait.DOUBTFUL.bit() : 0));
    add(Table.PROPERTY, property, main, header, halves);
  }

  private void addMethod(int method) {
    String written = metadata.string(Column.METHOD_NAME, method);
    if (written.startsWith("<")) {
      return;
    }
    int flags = metadata.get(Column.METHOD_FLAGS, method);
    int traits = traits(written, method);
    String name = CompiledNames.withoutInterface(written);
    boolean isStatic = (flags & MemberFlags.STATIC) != 0;
    boolean special = (flags & MemberFlags.SPECIAL_NAME) != 0 || isExplicit(written);
    Member.Kind kind = Member.Kind.METHOD;
    if (name.equals(Member.CONSTRUCTOR) || name.equals(Member.STATIC_CONSTRUCTOR)) {
      kind = Member.Kind.CONSTRUCTOR;
    } else if (name.equals("Finalize") && isFinalizer(method)) {
      kind = Member.Kind.FINALIZER;
      name = Member.FINALIZER;
      traits = 0;
    } else if (special && !CompiledNames.operator(name).equals(name)) {
      kind = Member.Kind.OPERATOR;
      name = CompiledNames.operator(name);
    } else if (isStatic
        && new CustomAttributes(metadata, Table.METHOD, method).has("ExtensionAttribute")
        && !takesNothing(method)) {
      traits |= Trait.EXTENSION_METHOD.bit();
    }
    // A block's instance method is also compiled as a classic extension method, which stands for
    // it.
    boolean twin = !blocks.isEmpty() && kind == Member.Kind.METHOD && !isStatic;
    if (!twin && !(kind == Member.Kind.CONSTRUCTOR && type.kind() == TypeSymbol.Kind.DELEGATE)) {
      add(
          Table.METHOD,
          method,
          method,
          new Header(kind, name, accessibility(method), traits),
          List.of());
    }
  }

  private void add(Table table, int member, int method, Header header, List<Half> halves) {
    ExtensionBlock block = blockOf(table, member);
    if ((header.kind() != Member.Kind.OPERATOR && !CompiledNames.isSpeakable(header.name()))
        || (block == null && !blocks.isEmpty())) {
      return;
    }
    int[] generics =
        metadata.find(Column.GENERIC_OWNER, Coded.GENERIC_OWNER.of(Table.METHOD, method));
    List<TypeParameter> own = new ArrayList<>(generics.length);
    Pending signature = new Pending(table, member, method, header, block, own);
    if (generics.length > 0) {
      own.addAll(TypeReader.parameters(metadata, generics, signature::types));
    }
    List<TypeParameter> all = new ArrayList<>(block == null ? List.of() : block.typeParameters());
    all.addAll(own);
    members.add(new Member(type, header, List.copyOf(all), halves, signature));
  }

  private @Nullable ExtensionBlock blockOf(Table table, int member) {
    List<String> markers =
        blocks.isEmpty()
            ? List.of()
            : new CustomAttributes(metadata, table, member).strings("ExtensionMarkerAttribute");
    return markers.isEmpty() ? null : blocks.get(markers.getFirst());
  }

  private int traits(String written, int method) {
    int traits = MemberFlags.methodTraits(metadata, type, method);
    if (isExplicit(written)) {
      return (traits & Trait.STATIC.bit()) | Trait.EXPLICIT.bit();
    }
    return traits | (blocks.isEmpty() ? 0 : Trait.EXTENSION_MEMBER.bit());
  }

  private static boolean isExplicit(String name) {
    return name.lastIndexOf('.') > 0;
  }

  private boolean isDefaultMember(String name) {
    return new CustomAttributes(metadata, Table.TYPE_DEF, row)
        .strings("System.Reflection", "DefaultMemberAttribute")
        .contains(name);
  }

  private boolean isFinalizer(int method) {
    return type.kind() == TypeSymbol.Kind.CLASS
        && (metadata.get(Column.METHOD_FLAGS, method) & MemberFlags.VIRTUAL) != 0
        && accessibility(method) == Accessibility.PROTECTED
        && takesNothing(method);
  }

  private boolean takesNothing(int method) {
    return Shape.parameterCount(metadata.blob(Column.METHOD_SIGNATURE, method)) == 0;
  }

  private Accessibility accessibility(int method) {
    return MemberFlags.accessibility(metadata.get(Column.METHOD_FLAGS, method));
  }

  private Accessor.Kind setterKind(int method) {
    Shape returned = Shape.ofMethod(metadata.blob(Column.METHOD_SIGNATURE, method)).getFirst();
    return returned.isModifier()
            && metadata.names(returned.value(), "System.Runtime.CompilerServices", "IsExternalInit")
        ? Accessor.Kind.INIT
        : Accessor.Kind.SET;
  }

  /** A signature that is not read yet. */
  private final class Pending implements Member.Details {
    private final Table table;
    private final int member;
    private final int method;
    private final Header header;
    private final @Nullable ExtensionBlock block;
    private final List<TypeParameter> own;

    Pending(
        Table table,
        int member,
        int method,
        Header header,
        @Nullable ExtensionBlock block,
        List<TypeParameter> own) {
      this.table = table;
      this.member = member;
      this.method = method;
      this.header = header;
      this.block = block;
      this.own = own;
    }

    TypeReader types() {
      return new TypeReader(
          type.owner(), block == null ? type.allTypeParameters() : block.typeParameters(), own);
    }

    @Override
    public Signature signature(Member self) {
      try {
        return read();
      } catch (MalformedException _) {
        // It takes any arguments, and whether it applies is unknown.
        Signature.Param any =
            new Signature.Param("", new Type.Array(Type.UNKNOWN, 1), RefKind.NONE, false, true);
        boolean takesNone = table != Table.METHOD && header.kind() != Member.Kind.INDEXER;
        return new Signature(
            Type.UNKNOWN,
            takesNone ? List.of() : List.of(any),
            (header.traits() & Trait.EXPLICIT.bit()) != 0 ? Type.UNKNOWN : null,
            (header.traits() & Trait.EXTENSION_MEMBER.bit()) != 0 ? Type.UNKNOWN : null,
            RefKind.NONE,
            RefKind.NONE);
      }
    }

    @Override
    public boolean bears(WellKnown attribute) {
      try {
        return new CustomAttributes(metadata, table, member)
            .has(attribute.namespace(), attribute.className());
      } catch (MalformedException _) {
        return false;
      }
    }

    @Override
    public int priority() {
      try {
        return new CustomAttributes(metadata, table, member)
            .number(WellKnown.OVERLOAD_RESOLUTION_PRIORITY.className());
      } catch (MalformedException _) {
        return 0;
      }
    }

    @Override
    public @Nullable Object constant() {
      try {
        return table == Table.FIELD
            ? new SignatureReader(metadata, types(), row).constant(member)
            : null;
      } catch (MalformedException _) {
        return null;
      }
    }

    private Signature read() {
      SignatureReader reader = new SignatureReader(metadata, types(), row);
      Signature plain =
          switch (table) {
            case FIELD -> reader.field(member);
            case EVENT -> reader.event(member);
            case PROPERTY -> reader.property(member, method);
            default -> reader.method(member);
          };
      if (header.kind() == Member.Kind.PROPERTY && !plain.parameters().isEmpty()) {
        return new Signature(Type.UNKNOWN, List.of());
      }
      Type implemented =
          (header.traits() & Trait.EXPLICIT.bit()) != 0 ? reader.implemented(method) : null;
      List<Signature.Param> marked =
          block == null ? List.of() : reader.method(block.marker()).parameters();
      Type receiver =
          block == null ? null : marked.isEmpty() ? Type.UNKNOWN : marked.getFirst().type();
      return new Signature(
          plain.type(),
          plain.parameters(),
          implemented,
          receiver,
          plain.refKind(),
          marked.isEmpty() ? RefKind.NONE : marked.getFirst().refKind());
    }
  }
}
