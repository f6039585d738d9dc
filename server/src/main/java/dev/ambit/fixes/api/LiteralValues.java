package dev.ambit.fixes.api;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the literals of C#, and writes values as the compiler displays them. */
final class LiteralValues {
  private static final String ESCAPES = "\\0abfnrtv";
  private static final String ESCAPED = "\\\0\7\b\f\n\r\t\13";
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|x(\\p{XDigit}{1,4})|U(\\p{XDigit}{8})|(.))");

  /** Beyond these, the compilers of .NET and of the .NET Framework print different digits. */
  private static final int DOUBLE_DIGITS = 15;

  private static final int FLOAT_DIGITS = 7;

  private LiteralValues() {}

  static BigInteger integer(String literal) {
    String digits = CharMatcher.anyOf("_ul").removeFrom(Ascii.toLowerCase(literal));
    int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
    return new BigInteger(radix == 10 ? digits : digits.substring(2), radix);
  }

  static BigDecimal real(String literal) {
    return new BigDecimal(CharMatcher.anyOf("_fFdDmM").removeFrom(literal));
  }

  /** Of a string or a character; null for a raw string of several lines. */
  static @Nullable String text(String literal) {
    if (literal.startsWith("@")) {
      return literal.substring(2, literal.length() - 1).replace("\"\"", "\"");
    }
    if (literal.startsWith("\"\"\"")) {
      return literal.lines().count() > 1 ? null : CharMatcher.is('"').trimFrom(literal);
    }
    return ESCAPE
        .matcher(literal.substring(1, Math.max(1, literal.length() - 1)))
        .replaceAll(escape -> {
          String sign = escape.group(4);
          if (sign == null) {
            int code = Integer.parseUnsignedInt(escape.group().substring(2), 16);
            return Matcher.quoteReplacement(Character.toString(code));
          }
          int known = ESCAPES.indexOf(sign);
          return Matcher.quoteReplacement(
              known >= 0 ? ESCAPED.substring(known, known + 1) : sign.replace('e', '\33'));
        });
  }

  static String quote(String value, char quote) {
    StringBuilder text = new StringBuilder().append(quote);
    for (int code : value.codePoints().toArray()) {
      int known = ESCAPED.indexOf(code);
      if (known >= 0 || code == quote) {
        text.append('\\').append(known >= 0 ? ESCAPES.charAt(known) : quote);
        continue;
      }
      switch (Character.getType(code)) {
        case Character.CONTROL,
            Character.LINE_SEPARATOR,
            Character.PARAGRAPH_SEPARATOR,
            Character.SURROGATE ->
            text.append(String.format(Locale.ROOT, "\\u%04x", code));
        // The compiler escapes it unless its own tables of Unicode are newer.
        case Character.UNASSIGNED -> text.append(ApiLine.SOMETHING);
        default -> text.appendCodePoint(code);
      }
    }
    return text.append(quote).toString();
  }

  static String ofDouble(double value) {
    return shortest(value, DOUBLE_DIGITS, digits -> digits.doubleValue() == value);
  }

  static String ofFloat(float value) {
    return shortest(value, FLOAT_DIGITS, digits -> digits.floatValue() == value);
  }

  private static String shortest(double value, int limit, Predicate<BigDecimal> isExact) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (Double.compare(value, -0.0) == 0) {
      return ApiLine.SOMETHING;
    }
    BigDecimal digits = new BigDecimal(value).round(new MathContext(limit)).stripTrailingZeros();
    if (!isExact.test(digits)) {
      return ApiLine.SOMETHING;
    }
    int exponent = digits.precision() - digits.scale() - 1;
    return exponent > -5 && exponent < limit
        ? digits.toPlainString()
        : digits.movePointLeft(exponent).stripTrailingZeros().toPlainString()
            + String.format(Locale.ROOT, "E%+03d", exponent);
  }
}
