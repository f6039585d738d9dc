/** What well-known source generators declare, as unwritten parts of the user's types. */
@NullMarked
package dev.ambit.symbols.generators;

import org.jspecify.annotations.NullMarked;
