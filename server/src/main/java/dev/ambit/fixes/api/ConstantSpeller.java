package dev.ambit.fixes.api;

import com.google.common.collect.ImmutableSet;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.workspace.Snapshot;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells the value of a constant, an enum member or an optional parameter. */
final class ConstantSpeller {
  /**
   * A library's values are not read. These enums have one name for each value, so the compiler
   * displays the name that is written.
   */
  private static final ImmutableSet<String> WITHOUT_SYNONYMS =
      ImmutableSet.of(
          "Microsoft.Extensions.DependencyInjection.ServiceLifetime",
          "Microsoft.Extensions.Logging.LogLevel",
          "System.Data.CommandBehavior",
          "System.Data.CommandType",
          "System.Data.ParameterDirection",
          "System.DateTimeKind",
          "System.Diagnostics.ActivityKind",
          "System.IO.Compression.CompressionLevel",
          "System.IO.FileAccess",
          "System.IO.FileMode",
          "System.IO.FileShare",
          "System.IO.SearchOption",
          "System.IO.SeekOrigin",
          "System.MidpointRounding",
          "System.StringComparison",
          "System.StringSplitOptions",
          "System.Threading.LazyThreadSafetyMode",
          "System.Threading.Tasks.TaskCreationOptions",
          "System.UriKind");

  private final ConstantFolder folder;

  private record Enumerator(String name, long value) {}

  ConstantSpeller(Snapshot snapshot) {
    folder = new ConstantFolder(snapshot);
  }

  String ofField(Member field) {
    ConstantFolder.Folded value = folder.valueOf(field);
    TypeSymbol owner = field.container();
    if (owner.kind() != TypeSymbol.Kind.ENUM) {
      return spell(value, field.signature().type());
    }
    if (value == null || !(value.value() instanceof BigInteger number)) {
      return ApiLine.SOMETHING;
    }
    if (!isFlags(owner)) {
      return number.toString();
    }
    List<Enumerator> all = enumerators(owner);
    if (all == null) {
      return ApiLine.SOMETHING;
    }
    long bits = number.longValue();
    String flags = flags(bits, all.stream().filter(each -> each.value != bits).toList());
    return flags != null ? flags : number.toString();
  }

  /**
   * The value after a parameter's equals sign.
   *
   * @param spelled its type, as the line has it
   */
  String ofDefault(Expr written, Type type, String spelled, ConstantFolder.Place place) {
    if (type instanceof NamedType named
        && WITHOUT_SYNONYMS.contains(spelled)
        && written instanceof Expr.Member member
        && isNamed(member.target(), named.definition())) {
      return spelled + "." + member.name().text();
    }
    ConstantFolder.Folded value =
        folder.convert(
            written instanceof Expr.New
                ? ConstantFolder.Folded.DEFAULT
                : folder.fold(written, place),
            type);
    if (!ConstantFolder.Folded.NULL.equals(value)) {
      return spell(value, type);
    }
    if (type instanceof TypeParameter parameter) {
      return switch (TypeParameters.natureOf(parameter, place.source())) {
        case VALUE, UNCONSTRAINED -> "default(" + spelled + ")";
        case REFERENCE, NON_NULL_REFERENCE -> "null";
        case UNKNOWN -> ApiLine.SOMETHING;
      };
    }
    boolean isStruct = Types.isValueType(type) && !Types.is(type, Known.NULLABLE);
    return isStruct ? "default(" + spelled + ")" : "null";
  }

  /** The text of a constant string; null if it is none, or is not certain. */
  @Nullable String textOf(Expr written, ConstantFolder.Place place) {
    ConstantFolder.Folded value = folder.fold(written, place);
    return value != null && value.type() == Known.STRING ? (String) value.value() : null;
  }

  private String spell(ConstantFolder.@Nullable Folded folded, Type type) {
    if (folded == null) {
      return ApiLine.SOMETHING;
    }
    Object value = folded.value();
    if (value instanceof BigInteger number
        && Types.withoutNullable(type) instanceof NamedType named
        && named.definition().kind() == TypeSymbol.Kind.ENUM) {
      // Compilers differ on whether a nullable enum's value has its name.
      return named == type ? enumerated(number, named.definition()) : ApiLine.SOMETHING;
    }
    return switch (folded.type()) {
      case STRING -> LiteralValues.quote((String) value, '"');
      case CHAR -> LiteralValues.quote(Character.toString(((BigInteger) value).intValue()), '\'');
      case DOUBLE -> LiteralValues.ofDouble((Double) value);
      case FLOAT -> LiteralValues.ofFloat(((Double) value).floatValue());
      case DECIMAL -> ((BigDecimal) value).toPlainString();
      default -> value.toString();
    };
  }

  private String enumerated(BigInteger number, TypeSymbol type) {
    List<Enumerator> all = enumerators(type);
    if (all == null) {
      return ApiLine.SOMETHING;
    }
    long value = number.longValue();
    String named =
        isFlags(type) && value != 0
            ? flags(value, all)
            : all.stream()
                .filter(each -> each.value == value)
                .map(Enumerator::name)
                .findFirst()
                .orElse(null);
    return named != null ? named : "(" + TypeSpeller.definition(type) + ")" + number;
  }

  /** The compiler takes the greatest flags that fit, and lists them from the least. */
  private static @Nullable String flags(long value, List<Enumerator> all) {
    List<String> taken = new ArrayList<>();
    long left = value;
    for (Enumerator each : all) {
      if (each.value != 0 && (left & each.value) == each.value) {
        taken.addFirst(each.name);
        left -= each.value;
      }
    }
    return left == 0 && !taken.isEmpty() ? String.join(" | ", taken) : null;
  }

  /** By falling value, and then by name; null if any value is not known. */
  private @Nullable List<Enumerator> enumerators(TypeSymbol type) {
    if (!type.isInWorkspace() || !type.allTypeParameters().isEmpty()) {
      return null;
    }
    List<Enumerator> all = new ArrayList<>();
    for (Member member : type.members()) {
      ConstantFolder.Folded folded = folder.valueOf(member);
      if (folded != null && folded.value() instanceof BigInteger value) {
        all.add(
            new Enumerator(TypeSpeller.definition(type) + "." + member.name(), value.longValue()));
      } else if (member.kind() == Member.Kind.FIELD) {
        return null;
      }
    }
    all.sort(
        Comparator.comparingLong(Enumerator::value).reversed().thenComparing(Enumerator::name));
    return all;
  }

  private static boolean isNamed(Expr expression, TypeSymbol type) {
    Name name = ConstantFolder.lastName(expression);
    return name != null && name.text().equals(type.name());
  }

  private static boolean isFlags(TypeSymbol type) {
    return WrittenAttribute.find(type, "System", "Flags") != null;
  }
}
