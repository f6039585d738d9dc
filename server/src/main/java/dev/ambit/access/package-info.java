/** The access rule, and the order of accessibility domains. It knows no syntax and no wording. */
@NullMarked
package dev.ambit.access;

import org.jspecify.annotations.NullMarked;
