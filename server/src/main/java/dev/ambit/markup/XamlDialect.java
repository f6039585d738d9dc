package dev.ambit.markup;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The frameworks that compile XAML, and what each generates where the markup is silent. */
enum XamlDialect {
  WPF("public", "internal", "public", "System.Windows"),
  MAUI("public", "", "private", "Microsoft.Maui.Controls"),
  XAMARIN("public", "", "private", "Xamarin.Forms"),
  WINUI("", "", "public", "Microsoft.UI.Xaml"),
  UWP("", "", "public", "Windows.UI.Xaml"),
  AVALONIA("", "internal", "public", "Avalonia");

  private static final String PRESENTATION =
      "http://schemas.microsoft.com/winfx/2006/xaml/presentation";

  /** The accessibility of the class; empty where the C# part decides. */
  final String ofClass;

  /** That of a named element's field; empty for C#'s own default. */
  final String ofField;

  final String ofInitializer;
  private final String namespace;

  XamlDialect(String ofClass, String ofField, String ofInitializer, String namespace) {
    this.ofClass = ofClass;
    this.ofField = ofField;
    this.ofInitializer = ofInitializer;
    this.namespace = namespace;
  }

  /** The one whose own elements are in an XML namespace. Three share one, so the project tells. */
  static @Nullable XamlDialect of(String xmlns, MarkupSource source) {
    return switch (xmlns) {
      case "http://schemas.microsoft.com/dotnet/2021/maui",
          "http://schemas.microsoft.com/dotnet/maui/global" ->
          MAUI;
      case "http://xamarin.com/schemas/2014/forms" -> XAMARIN;
      case "https://github.com/avaloniaui" -> AVALONIA;
      case PRESENTATION ->
          switch (source.settings().windows()) {
            case WPF -> WPF;
            case WINUI -> WINUI;
            case UWP -> UWP;
            case NONE -> null;
          };
      default -> null;
    };
  }

  /** Where the type of one of its own elements would be. If it is not there, it is unknown. */
  String namespaceOf(String type) {
    if (isForms()) {
      return namespace;
    }
    Set<String> outer =
        this == AVALONIA
            ? Set.of("Application")
            : Set.of("Application", "Window", "ResourceDictionary");
    return outer.contains(type) ? namespace : namespace + ".Controls";
  }

  /** Whether {@code Name} declares a field, as {@code x:Name} does. */
  boolean takesPlainName() {
    return !isForms();
  }

  /** Whether the generated part names the root's type as its base. */
  boolean namesBase() {
    return this != AVALONIA;
  }

  boolean isForms() {
    return this == MAUI || this == XAMARIN;
  }
}
