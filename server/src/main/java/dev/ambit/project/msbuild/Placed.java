package dev.ambit.project.msbuild;

import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.expression.Likelihood;
import dev.ambit.project.msbuild.expression.Properties;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An element in its surroundings.
 *
 * @param moment its file, and the properties that targets have set before it
 * @param applies whether the conditions around it hold
 * @param guard the element around it whose condition is false, if {@code applies} says that one is
 * @param inPackage whether its file belongs to a package
 * @param target the target that holds it; null outside one
 */
public record Placed(
    Xml element,
    Properties.Moment moment,
    Likelihood applies,
    @Nullable Xml guard,
    boolean inPackage,
    @Nullable Within target) {
  /** A target, and when it runs. */
  public record Within(String name, Stage stage) {}

  /** When a target runs, as far as it matters to the compiler. */
  public enum Stage {
    /** Before the SDK writes the assembly's attributes and global usings. */
    EARLY,
    /** After that, and before the compiler. */
    LATE,
    /** After the compiler, or in no build. */
    NEVER,
    UNKNOWN
  }

  public Path file() {
    return moment.file();
  }

  Placed child(Xml child) {
    return new Placed(child, moment, applies, guard, inPackage, target);
  }
}
