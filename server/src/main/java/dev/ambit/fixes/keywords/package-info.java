/** Remedies that add, remove or change the keywords of one declaration. */
@NullMarked
package dev.ambit.fixes.keywords;

import org.jspecify.annotations.NullMarked;
