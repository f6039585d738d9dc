/** What edits do to a project's API, and to the files in which the public API analyzer lists it. */
@NullMarked
package dev.ambit.fixes.api;

import org.jspecify.annotations.NullMarked;
