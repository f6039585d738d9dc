/** Evaluates a project file as MSBuild and the SDKs would, and runs nothing. */
@NullMarked
package dev.ambit.project.msbuild;

import org.jspecify.annotations.NullMarked;
