package dev.ambit.fixes.api;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out the constants of one snapshot's source. What it cannot be sure of is null. */
final class ConstantFolder {
  private static final ImmutableMap<Known, Integer> SIGNED_BITS =
      ImmutableMap.of(Known.SBYTE, 8, Known.SHORT, 16, Known.INT, 32, Known.LONG, 64);
  private static final ImmutableMap<Known, Integer> UNSIGNED_BITS =
      ImmutableMap.of(
          Known.BYTE, 8, Known.USHORT, 16, Known.CHAR, 16, Known.UINT, 32, Known.ULONG, 64);

  private static final ImmutableMap<String, Double> NON_NUMBERS =
      ImmutableMap.of(
          "NaN",
          Double.NaN,
          "PositiveInfinity",
          Double.POSITIVE_INFINITY,
          "NegativeInfinity",
          Double.NEGATIVE_INFINITY);

  /** From the type that wins when two operands differ. */
  private static final List<Known> PROMOTIONS =
      List.of(Known.DECIMAL, Known.DOUBLE, Known.FLOAT, Known.ULONG, Known.LONG, Known.UINT);

  private final Snapshot snapshot;
  private final Map<Member, Optional<Folded>> values = new HashMap<>();

  /**
   * A value, with an enum's as that of its underlying type.
   *
   * @param value a {@code BigInteger}, {@code Double}, {@code BigDecimal}, {@code String} or {@code
   *     Boolean}
   */
  record Folded(Known type, Object value) {
    static final Folded NULL = new Folded(Known.OBJECT, "null");

    /** The {@code default} literal, which has no type until it is converted. */
    static final Folded DEFAULT = new Folded(Known.OBJECT, "default");
  }

  /** Where an expression stands, and what its names bind to. */
  record Place(SignatureSource source, Supplier<List<Use>> uses) {
    static Place of(SignatureSource source, Unit unit) {
      return new Place(source, Suppliers.memoize(() -> source.view().bind(unit).uses()));
    }
  }

  ConstantFolder(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  @Nullable Folded valueOf(Member field) {
    if (!(field instanceof SourceMember written)
        || !field.is(Trait.CONST)
        || field.is(Trait.DOUBTFUL)
        || !field.isInWorkspace()) {
      return null;
    }
    // The empty entry ends a cycle.
    Optional<Folded> known = values.putIfAbsent(field, Optional.empty());
    if (known == null) {
      known = Optional.ofNullable(convert(initialValue(written), field.signature().type()));
      values.put(field, known);
    }
    return known.orElse(null);
  }

  @Nullable Folded fold(Expr expression, Place place) {
    return switch (expression) {
      case Expr.Literal literal -> literal(literal, place.source.view());
      case Expr.Parenthesized parenthesized -> fold(parenthesized.inner(), place);
      case Expr.Cast cast ->
          convert(fold(cast.operand(), place), place.source.resolve(cast.type()));
      case Expr.TypeOperator typed when typed.keyword() == Expr.TypeKeyword.DEFAULT ->
          convert(Folded.DEFAULT, place.source.resolve(typed.type()));
      case Expr.Unary unary -> {
        Folded operand = fold(unary.operand(), place);
        yield operand == null ? null : unary(unary.operator(), operand);
      }
      case Expr.Binary binary -> {
        Folded left = fold(binary.left(), place);
        Folded right = fold(binary.right(), place);
        yield left == null || right == null ? null : binary(left, binary.operator(), right);
      }
      case Expr.Call call -> {
        Name name =
            call.target() instanceof Expr.Identifier target
                    && target.name().text().equals("nameof")
                    && call.arguments().size() == 1
                ? lastName(call.arguments().getFirst().value())
                : null;
        yield name == null ? null : new Folded(Known.STRING, name.text());
      }
      case Expr.Member member
          when member.target() instanceof Expr.TypeName target
              && target.type() instanceof TypeSyntax.Predefined predefined ->
          limit(Known.ofKeyword(predefined.keyword()), member.name().text());
      default -> named(lastName(expression), place);
    };
  }

  @SuppressWarnings("ReferenceEquality") // Such a type is one object.
  @Nullable Folded convert(@Nullable Folded value, Type target) {
    Type type = Types.withoutNullable(target);
    Known known = storageOf(type);
    if (value == null || type instanceof Type.Unknown) {
      return null;
    }
    if (value.type != Known.OBJECT) {
      return known == null ? null : convert(value, known);
    }
    if (type != target || known == null || !Types.isValueType(type)) {
      return Folded.NULL;
    }
    return known == Known.BOOL
        ? new Folded(known, false)
        : convert(new Folded(Known.INT, BigInteger.ZERO), known);
  }

  static @Nullable Name lastName(Expr expression) {
    if (expression instanceof Expr.Member member) {
      return member.name();
    }
    return expression instanceof Expr.Identifier identifier ? identifier.name() : null;
  }

  /** The type that holds the values of a type: itself, or what underlies an enum of the source. */
  @Nullable Known storageOf(Type type) {
    if (!(type instanceof NamedType named)) {
      return null;
    }
    TypeSymbol definition = named.definition();
    if (definition.kind() != TypeSymbol.Kind.ENUM) {
      return definition.known();
    }
    List<TypeSyntax> bases =
        definition.isInWorkspace()
            ? SourceType.syntax(definition.origins().getFirst()).bases()
            : List.of();
    return bases.isEmpty()
        ? Known.INT
        : storageOf(SignatureSource.of(snapshot, definition).resolve(bases.getFirst()));
  }

  private @Nullable Folded initialValue(SourceMember field) {
    Body body = field.declaration().body();
    if (body == null) {
      return field.container().kind() == TypeSymbol.Kind.ENUM ? counted(field) : null;
    }
    SignatureSource source = SignatureSource.of(snapshot, field);
    SourceAssembly assembly = source.view().assembly();
    Section section = source.origin().section();
    Unit.MemberHeader header = new Unit.MemberHeader(assembly, section, field, field.declaration());
    Unit unit = new Unit.Code(assembly, section, (SourceType) source.type(), header, null, body);
    ParsedBody parsed = source.view().syntax().parse(body);
    return parsed.errors().isEmpty() && parsed.root() instanceof Expr value
        ? fold(value, Place.of(source, unit))
        : null;
  }

  /** An enum member with no value is one more than the member before it. */
  private @Nullable Folded counted(SourceMember member) {
    List<Member> members = member.container().members();
    int index = members.indexOf(member);
    int start = index - 1;
    while (start >= 0
        && members.get(start) instanceof SourceMember earlier
        && earlier.declaration().body() == null) {
      start--;
    }
    Folded from = start < 0 ? integer(Known.INT, -1) : valueOf(members.get(start));
    return from == null
        ? null
        : binary(from, Expr.BinaryOperator.ADD, integer(from.type, index - start));
  }

  private @Nullable Folded named(@Nullable Name name, Place place) {
    for (Use use : name == null ? List.<Use>of() : place.uses.get()) {
      if (use.name().equals(name) && use.symbol() instanceof Member member) {
        if (member.toString().equals("Timeout.Infinite") && !member.isInWorkspace()) {
          return integer(Known.INT, -1);
        }
        Folded limit = limit(member.container().known(), member.name());
        return limit != null ? limit : valueOf(member);
      }
    }
    return null;
  }

  private static @Nullable Folded limit(@Nullable Known type, String name) {
    if (type == Known.DOUBLE || type == Known.FLOAT) {
      Double value = NON_NUMBERS.get(name);
      return value == null ? null : new Folded(type, value);
    }
    if (type == null
        || bitsOf(type) == 0
        || !(name.equals("MinValue") || name.equals("MaxValue"))) {
      return null;
    }
    BigInteger least =
        SIGNED_BITS.containsKey(type)
            ? BigInteger.ONE.shiftLeft(bitsOf(type) - 1)
            : BigInteger.ZERO;
    return wrap(type, name.equals("MinValue") ? least : least.subtract(BigInteger.ONE));
  }

  private static @Nullable Folded literal(Expr.Literal literal, FileView view) {
    String written = view.text().slice(view.span(literal));
    try {
      return switch (literal.kind()) {
        case INT, UINT, LONG, ULONG ->
            wrap(Known.valueOf(literal.kind().name()), LiteralValues.integer(written));
        case FLOAT -> new Folded(Known.FLOAT, (double) LiteralValues.real(written).floatValue());
        case DOUBLE -> new Folded(Known.DOUBLE, LiteralValues.real(written).doubleValue());
        case DECIMAL -> new Folded(Known.DECIMAL, LiteralValues.real(written));
        case STRING, CHAR -> text(literal.kind(), LiteralValues.text(written));
        case BOOL -> new Folded(Known.BOOL, written.equals("true"));
        case NULL -> Folded.NULL;
        case DEFAULT -> Folded.DEFAULT;
        case UTF8 -> null;
      };
    } catch (IllegalArgumentException | IndexOutOfBoundsException _) {
      return null;
    }
  }

  private static @Nullable Folded text(Expr.LiteralKind kind, @Nullable String text) {
    if (text == null) {
      return null;
    }
    return kind == Expr.LiteralKind.CHAR
        ? integer(Known.CHAR, text.charAt(0))
        : new Folded(Known.STRING, text);
  }

  private static @Nullable Folded unary(Expr.UnaryOperator operator, Folded operand) {
    Known type = promoted(operand.type, operand.type);
    return switch (operator) {
      case PLUS, FORGIVE -> operand;
      case NOT -> operand.value instanceof Boolean truth ? new Folded(Known.BOOL, !truth) : null;
      case COMPLEMENT -> operand.value instanceof BigInteger bits ? wrap(type, bits.not()) : null;
      case MINUS ->
          binary(
              operand,
              Expr.BinaryOperator.MULTIPLY,
              integer(type == Known.UINT || type == Known.ULONG ? Known.LONG : Known.INT, -1));
      default -> null;
    };
  }

  private static @Nullable Folded binary(Folded left, Expr.BinaryOperator operator, Folded right) {
    if (left.type == Known.STRING && right.type == Known.STRING) {
      return operator == Expr.BinaryOperator.ADD
          ? new Folded(Known.STRING, (String) left.value + right.value)
          : null;
    }
    Known type = promoted(left.type, right.type);
    if (left.value instanceof BigInteger a && right.value instanceof BigInteger b) {
      Known shifted = promoted(left.type, left.type);
      int count = b.intValue() & (bitsOf(shifted) - 1);
      // A negative operand makes a `uint` operation a `long` one.
      Known result = a.signum() < 0 || b.signum() < 0 ? signed(type) : type;
      return switch (operator) {
        case ADD -> wrap(result, a.add(b));
        case SUBTRACT -> wrap(result, a.subtract(b));
        case MULTIPLY -> wrap(result, a.multiply(b));
        case DIVIDE -> b.signum() == 0 ? null : wrap(result, a.divide(b));
        case REMAINDER -> b.signum() == 0 ? null : wrap(result, a.remainder(b));
        case AND -> wrap(result, a.and(b));
        case OR -> wrap(result, a.or(b));
        case XOR -> wrap(result, a.xor(b));
        case SHIFT_LEFT -> wrap(shifted, a.shiftLeft(count));
        case SHIFT_RIGHT -> wrap(shifted, a.shiftRight(count));
        default -> null;
      };
    }
    Folded first = convert(left, type);
    Folded second = convert(right, type);
    if (first == null || second == null) {
      return null;
    }
    if (first.value instanceof Double a && second.value instanceof Double b) {
      return switch (operator) {
        case ADD -> real(type, a + b);
        case SUBTRACT -> real(type, a - b);
        case MULTIPLY -> real(type, a * b);
        case DIVIDE -> real(type, a / b);
        default -> null;
      };
    }
    return first.value instanceof BigDecimal a
            && second.value instanceof BigDecimal b
            && operator == Expr.BinaryOperator.MULTIPLY
        ? new Folded(type, a.multiply(b))
        : null;
  }

  private static @Nullable Folded convert(Folded value, Known type) {
    if (value.type == type) {
      return value;
    }
    if (value.value instanceof BigInteger whole && (bitsOf(type) > 0 || type == Known.DECIMAL)) {
      return type == Known.DECIMAL ? new Folded(type, new BigDecimal(whole)) : wrap(type, whole);
    }
    return value.value instanceof Number number && (type == Known.DOUBLE || type == Known.FLOAT)
        ? real(type, number.doubleValue())
        : null;
  }

  private static Known promoted(Known left, Known right) {
    return PROMOTIONS.stream()
        .filter(each -> each == left || each == right)
        .findFirst()
        .orElse(Known.INT);
  }

  private static Known signed(Known type) {
    return type == Known.UINT || type == Known.ULONG ? Known.LONG : type;
  }

  private static Folded real(Known type, double value) {
    return new Folded(type, type == Known.FLOAT ? (double) (float) value : value);
  }

  private static Folded integer(Known type, int value) {
    return new Folded(type, BigInteger.valueOf(value));
  }

  /** Drops the bits that do not fit, as an unchecked conversion does. */
  private static Folded wrap(Known type, BigInteger value) {
    BigInteger range = BigInteger.ONE.shiftLeft(bitsOf(type));
    BigInteger bits = value.mod(range);
    boolean negative = SIGNED_BITS.containsKey(type) && bits.testBit(bitsOf(type) - 1);
    return new Folded(type, negative ? bits.subtract(range) : bits);
  }

  private static int bitsOf(Known type) {
    return SIGNED_BITS.getOrDefault(type, 0) + UNSIGNED_BITS.getOrDefault(type, 0);
  }
}
