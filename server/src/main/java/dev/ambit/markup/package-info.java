/**
 * Razor and XAML files as C#: each is translated to the part of a type that a build would generate,
 * with positions in the file that the user edits. It knows no symbols.
 */
@NullMarked
package dev.ambit.markup;

import org.jspecify.annotations.NullMarked;
