/**
 * Types and members, from source outlines or metadata, behind one model. It knows no bodies and no
 * wording. Symbols are worked out lazily and may be shared between threads.
 */
@NullMarked
package dev.ambit.symbols;

import org.jspecify.annotations.NullMarked;
