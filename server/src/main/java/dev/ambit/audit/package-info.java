/**
 * Works out from all uses how narrow each declaration could be. It knows no wording and no edits.
 */
@NullMarked
package dev.ambit.audit;

import org.jspecify.annotations.NullMarked;
