/** One load's view of the disk, with the readers of XML, JSON and globs. */
@NullMarked
package dev.ambit.project.files;

import org.jspecify.annotations.NullMarked;
