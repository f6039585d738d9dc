/**
 * Names and expressions to symbols and types. It records each access with its verdict, and knows no
 * wording.
 */
@NullMarked
package dev.ambit.binding;

import org.jspecify.annotations.NullMarked;
