package dev.ambit.symbols.generators;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import dev.ambit.project.Ingredients.Toolkit;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of known generators. A new one is a row here, and a method if it declares members. */
public enum Generator {
  OBSERVABLE_PROPERTY(Toolkit.MVVM, Adds.NO_MORE, "ObservableProperty"),
  RELAY_COMMAND(Toolkit.MVVM, Adds.NO_MORE, "RelayCommand"),
  OBSERVABLE_OPTIONS(
      Toolkit.MVVM,
      Adds.NO_MORE,
      "NotifyPropertyChangedFor NotifyCanExecuteChangedFor NotifyDataErrorInfo"
          + " NotifyPropertyChangedRecipients"),
  OBSERVABLE_TYPE(
      Toolkit.MVVM, Adds.MORE, "INotifyPropertyChanged ObservableObject ObservableRecipient"),
  GODOT_SIGNAL(Toolkit.GODOT, Adds.NO_MORE, "Signal"),
  GODOT_SCRIPT(
      Toolkit.GODOT,
      Adds.NO_MORE,
      "Export ExportCategory ExportGroup ExportSubgroup ExportToolButton GlobalClass Icon Rpc Tool"),
  JSON_CONTEXT(null, Adds.MORE, "JsonSerializable"),
  JSON_OPTIONS(null, Adds.MORE, "JsonSourceGenerationOptions"),
  /** These implement a partial member, with whatever modifiers it has. */
  PARTIAL_MEMBER(null, Adds.NO_MORE, "GeneratedRegex LoggerMessage LibraryImport JSImport"),
  INTERFACE_STUBS(null, Adds.MORE, "OptionsValidator GeneratedComInterface GeneratedComClass");

  private static final String SUFFIX = "Attribute";
  private static final ImmutableMap<String, Generator> BY_ATTRIBUTE = index();

  /**
   * Whether it adds members or interfaces that code can name, besides those of {@link #declare}.
   */
  enum Adds {
    NO_MORE,
    MORE
  }

  /** The framework that brings it; null for one that comes with .NET. */
  final @Nullable Toolkit toolkit;

  final Adds adds;
  private final String attributes;

  Generator(@Nullable Toolkit toolkit, Adds adds, String attributes) {
    this.toolkit = toolkit;
    this.adds = adds;
    this.attributes = attributes;
  }

  /** What it declares for the attribute, which is on that type or member. */
  List<MemberDeclaration> declare(Declaration marked, Attribute attribute) {
    return switch (this) {
      case OBSERVABLE_PROPERTY -> MvvmMembers.property(marked, attribute);
      case RELAY_COMMAND -> MvvmMembers.command(marked, attribute);
      case GODOT_SIGNAL -> GodotMembers.signal(marked, attribute);
      case JSON_CONTEXT -> JsonMembers.of(marked, attribute);
      default -> List.of();
    };
  }

  /** By its spelling: parts are joined before any name can be resolved. */
  static @Nullable Generator of(Attribute attribute) {
    String name = attribute.type().name().text();
    return BY_ATTRIBUTE.get(
        name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name);
  }

  private static ImmutableMap<String, Generator> index() {
    ImmutableMap.Builder<String, Generator> index = ImmutableMap.builder();
    for (Generator generator : values()) {
      for (String attribute : Splitter.on(' ').split(generator.attributes)) {
        index.put(attribute, generator);
      }
    }
    return index.buildOrThrow();
  }
}
