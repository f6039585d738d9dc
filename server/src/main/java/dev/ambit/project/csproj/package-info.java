/** Reads off an evaluated project file what the compiler would be told, for each target. */
@NullMarked
package dev.ambit.project.csproj;

import org.jspecify.annotations.NullMarked;
