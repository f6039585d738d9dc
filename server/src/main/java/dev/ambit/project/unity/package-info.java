/** Makes assemblies of a Unity project's folders, as its editor does. */
@NullMarked
package dev.ambit.project.unity;

import org.jspecify.annotations.NullMarked;
