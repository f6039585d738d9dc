/** Changes to source text that keep its layout: modifiers, new members, the names of types. */
@NullMarked
package dev.ambit.fixes.edit;

import org.jspecify.annotations.NullMarked;
