package dev.ambit.project.unity;

import com.google.common.collect.ImmutableSet;
import dev.ambit.project.Project;
import dev.ambit.project.WarningSettings;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.ResponseFile;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a {@code csc.rsp} tells the compiler. */
record CompilerResponse(
    List<String> defines,
    ImmutableSet<String> noWarn,
    WarningSettings warnings,
    int languageVersion) {
  /** An assembly's own file takes the place of the one in {@code Assets}. */
  static CompilerResponse of(Disk disk, Path root, Path folder) {
    String text = disk.optionalText(disk.locate(folder, "csc.rsp"));
    List<String> defines = new ArrayList<>();
    Set<String> noWarn = new LinkedHashSet<>();
    Set<String> errors = new LinkedHashSet<>();
    Set<String> spared = new LinkedHashSet<>();
    boolean all = false;
    int level = 4;
    int language = 90;
    for (ResponseFile.Option option :
        ResponseFile.options(
            text.isEmpty() ? disk.optionalText(disk.locate(root, "Assets/csc.rsp")) : text)) {
      String value = option.value().replace("\"", "");
      switch (option.name()) {
        case "d", "define" -> defines.addAll(Strings.words(value));
        case "nowarn" -> noWarn.addAll(WarningSettings.codes(value));
        case "w", "warn" ->
            level = Strings.leadingNumber(value) < 0 ? level : Strings.leadingNumber(value);
        case "langversion" ->
            language =
                Strings.isVersion(value)
                    ? Strings.versionPart(value, 0) * 10 + Strings.versionPart(value, 1)
                    : Project.LATEST_LANGUAGE;
        case "warnaserror", "warnaserror+", "warnaserror-" -> {
          boolean on = !option.name().endsWith("-");
          all = value.isEmpty() ? on : all;
          (on ? errors : spared).addAll(WarningSettings.codes(value));
          (on ? spared : errors).removeAll(WarningSettings.codes(value));
        }
        default -> {}
      }
    }
    return new CompilerResponse(
        defines,
        ImmutableSet.copyOf(noWarn),
        new WarningSettings(level, all, ImmutableSet.copyOf(errors), ImmutableSet.copyOf(spared)),
        language);
  }
}
