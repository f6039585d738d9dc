package dev.ambit.project;

import java.nio.file.Path;
import java.util.Map;

/**
 * What a project's build files say about the code that is generated from its markup.
 *
 * @param rootNamespace that of the Razor components in the project's own folder
 * @param avaloniaFields the accessibility that Avalonia gives the field of a named element
 * @param protos the protobuf files from which the build writes classes
 */
public record MarkupSettings(
    String rootNamespace, Windows windows, String avaloniaFields, Map<Path, Proto> protos) {
  /** Those of a project that compiles no markup. */
  public static final MarkupSettings NONE =
      new MarkupSettings("", Windows.NONE, "internal", Map.of());

  /** The metadata of a {@code <Protobuf>} item. */
  public record Proto(boolean internal, boolean services) {}

  /** The frameworks whose XAML looks alike. */
  public enum Windows {
    NONE,
    WPF,
    WINUI,
    UWP
  }
}
