package dev.ambit.metadata;

import dev.ambit.symbols.Member;

/** From the names in metadata to those of C#. */
final class CompiledNames {
  private CompiledNames() {}

  /** Whether source could spell it. The compiler's own names hold angle brackets. */
  static boolean isSpeakable(String name) {
    return !name.isEmpty() && name.indexOf('<') < 0 && name.indexOf('$') < 0;
  }

  /** {@code List} for {@code List`1}. */
  static String withoutArity(String name) {
    return arity(name) == 0 ? name : name.substring(0, name.lastIndexOf('`'));
  }

  static int arity(String name) {
    int tick = name.lastIndexOf('`');
    int arity = 0;
    for (int i = tick + 1; tick > 0 && i < name.length(); i++) {
      int digit = Character.digit(name.charAt(i), 10);
      if (digit < 0 || arity > 1000) {
        return 0;
      }
      arity = arity * 10 + digit;
    }
    return arity;
  }

  /** An explicit implementation is named after its interface. */
  static String withoutInterface(String name) {
    return name.lastIndexOf('.') > 0 ? name.substring(name.lastIndexOf('.') + 1) : name;
  }

  /** The member name of an operator's method; any other name is left as it is. */
  static String operator(String name) {
    if (!name.startsWith("op_")) {
      return name;
    }
    String word = name.substring((name.startsWith("op_Checked") ? "op_Checked" : "op_").length());
    boolean assigns = word.endsWith("Assignment");
    String symbol =
        symbol(assigns ? word.substring(0, word.length() - "Assignment".length()) : word);
    if (symbol.isEmpty()) {
      return name;
    }
    return Member.OPERATOR + symbol + (assigns && !word.endsWith("crementAssignment") ? "=" : "");
  }

  private static String symbol(String word) {
    return switch (word) {
      case "Implicit" -> "implicit";
      case "Explicit" -> "explicit";
      case "True" -> "true";
      case "False" -> "false";
      case "Addition", "UnaryPlus" -> "+";
      case "Subtraction", "UnaryNegation" -> "-";
      case "Multiply", "Multiplication" -> "*";
      case "Division" -> "/";
      case "Modulus" -> "%";
      case "Increment" -> "++";
      case "Decrement" -> "--";
      case "LogicalNot" -> "!";
      case "OnesComplement" -> "~";
      case "BitwiseAnd" -> "&";
      case "BitwiseOr" -> "|";
      case "ExclusiveOr" -> "^";
      case "LeftShift" -> "<<";
      case "RightShift" -> ">>";
      case "UnsignedRightShift" -> ">>>";
      case "Equality" -> "==";
      case "Inequality" -> "!=";
      case "LessThan" -> "<";
      case "LessThanOrEqual" -> "<=";
      case "GreaterThan" -> ">";
      case "GreaterThanOrEqual" -> ">=";
      default -> "";
    };
  }
}
