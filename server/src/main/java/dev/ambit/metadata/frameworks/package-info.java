/**
 * Built-in descriptions of frameworks for applications, which serve where their DLLs are absent.
 */
@NullMarked
package dev.ambit.metadata.frameworks;

import org.jspecify.annotations.NullMarked;
