/** MSBuild's properties, conditions and functions, as guesses that know how sure they are. */
@NullMarked
package dev.ambit.project.msbuild.expression;

import org.jspecify.annotations.NullMarked;
