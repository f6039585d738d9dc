/** Remedies that add a member or a type. */
@NullMarked
package dev.ambit.fixes.members;

import org.jspecify.annotations.NullMarked;
