package dev.ambit.project;

/**
 * What a project's build files say about the code that is generated from its markup.
 *
 * @param rootNamespace that of the Razor components in the project's own folder
 * @param avaloniaFields the accessibility that Avalonia gives the field of a named element
 */
public record MarkupSettings(String rootNamespace, Windows windows, String avaloniaFields) {
  /** Those of a project that compiles no markup. */
  public static final MarkupSettings NONE = new MarkupSettings("", Windows.NONE, "internal");

  /** The frameworks whose XAML looks alike. */
  public enum Windows {
    NONE,
    WPF,
    WINUI,
    UWP
  }
}
