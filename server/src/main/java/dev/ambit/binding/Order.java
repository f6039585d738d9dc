package dev.ambit.binding;

import dev.ambit.symbols.Truth;
import java.util.List;

/** How one conversion, or one overload, compares with another. */
enum Order {
  BETTER,
  WORSE,
  NEITHER,
  UNSURE;

  /** The one that alone has some merit is the better. */
  static Order preferring(Truth left, Truth right) {
    return left == Truth.MAYBE || right == Truth.MAYBE
        ? UNSURE
        : preferring(left == Truth.YES, right == Truth.YES);
  }

  static Order preferring(boolean left, boolean right) {
    return left == right ? NEITHER : left ? BETTER : WORSE;
  }

  /** This one, unless it leaves the matter to the next rule. */
  Order or(Order next) {
    return this == NEITHER ? next : this;
  }

  /** Better in one place and worse in none. */
  static Order across(List<Order> orders) {
    boolean better = orders.contains(BETTER);
    boolean worse = orders.contains(WORSE);
    return orders.contains(UNSURE) && !(better && worse) ? UNSURE : preferring(better, worse);
  }
}
