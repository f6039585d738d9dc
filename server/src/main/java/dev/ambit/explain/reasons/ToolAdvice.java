package dev.ambit.explain.reasons;

import dev.ambit.checks.Demand;
import dev.ambit.checks.Finding;
import dev.ambit.checks.Signatures;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.project.files.Disk;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.generators.Generator;
import dev.ambit.symbols.generators.Generators;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Advice in the terms of the designer or generator that writes a declaration. */
public final class ToolAdvice {
  private static final String DESIGNER = ".Designer.cs";

  private ToolAdvice() {}

  /** How to have the tool write what the finding asks for, since an edit would be overwritten. */
  public static List<Line> byHand(Finding finding) {
    List<Line> ways = new ArrayList<>();
    for (Demand demand : finding.demands()) {
      for (Origin origin : demand.symbol().origins()) {
        Line way = wayTo(demand, origin.file().path());
        if (way != null && !ways.contains(way)) {
          ways.add(way);
        }
      }
    }
    return ways;
  }

  /** Says what a generator has to do with the finding, if anything. */
  public static void explain(Finding finding, Page page) {
    if (finding instanceof Finding.OfUse fault && fault.use().symbol() instanceof Member written) {
      Member made = Generators.madeOf(written);
      if (made != null && Generators.declaring(made) == Generator.OBSERVABLE_PROPERTY) {
        page.paragraph(
            "`[ObservableProperty]` generates the public property {} from this field. Only a change"
                + " through the property is announced to those who watch it.",
            Line.code(made.name()));
      } else if (made != null) {
        page.paragraph(
            "`[RelayCommand]` generates the public command {} from this method, which other classes"
                + " can `Execute`.",
            Line.code(made.name()));
      }
    } else if (finding instanceof Signatures.LessAccessible leak
        && Generators.declaring(leak.owner()) != null) {
      page.paragraph(
          "A generator declares the property {} from this, and always makes it `public`. The"
              + " compiler reports the error in the generated code.",
          Line.code(leak.owner().name()));
    }
  }

  private static @Nullable Line wayTo(Demand demand, Path file) {
    Symbol symbol = demand.symbol();
    boolean publishes =
        symbol.accessibility() == Accessibility.INTERNAL
            && demand.allowed().contains(Accessibility.PUBLIC);
    if (Disk.has(file, ".proto")) {
      return publishes
          ? Line.of(
              "remove `Access=\"Internal\"` from the `<Protobuf>` item of {}",
              Line.code(Disk.name(file)))
          : null;
    }
    if (!Disk.has(file, DESIGNER)) {
      return null;
    }
    if (isControl(symbol, file)) {
      return modifiers(demand);
    }
    return publishes && (symbol instanceof TypeSymbol || symbol.is(Trait.STATIC))
        ? publicGenerator(file)
        : null;
  }

  /** The designer of a form keeps each control in a field, beside the method that makes them. */
  private static boolean isControl(Symbol symbol, Path file) {
    return symbol instanceof Member field
        && field.kind() == Member.Kind.FIELD
        && !field.name().equals("components")
        && field.container() instanceof SourceType form
        && form.members("InitializeComponent").stream()
            .flatMap(method -> method.origins().stream())
            .anyMatch(origin -> origin.file().path().equals(file));
  }

  private static @Nullable Line modifiers(Demand demand) {
    // The narrowest first. The designer offers no `private protected`.
    for (Accessibility each :
        List.of(
            Accessibility.PROTECTED,
            Accessibility.INTERNAL,
            Accessibility.PROTECTED_INTERNAL,
            Accessibility.PUBLIC)) {
      if (demand.allowed().contains(each)) {
        return Line.of(
            "select {} in the designer of {}, and set its `Modifiers` property to {}",
            Line.code(demand.symbol().name()),
            Names.brief(((Member) demand.symbol()).container()),
            Line.code(each.keywords()));
      }
    }
    return null;
  }

  /** For a class that is written from a resource or settings file of the same name. */
  private static @Nullable Line publicGenerator(Path designer) {
    String name = Disk.name(designer);
    String stem = name.substring(0, name.length() - DESIGNER.length());
    boolean settings = Files.exists(designer.resolveSibling(stem + ".settings"));
    if (!settings && !Files.exists(designer.resolveSibling(stem + ".resx"))) {
      return null;
    }
    return Line.of(
        "set the access modifier of {} to Public in its editor, which makes its generator {}",
        Line.code(stem + (settings ? ".settings" : ".resx")),
        Line.code(settings ? "PublicSettingsSingleFileGenerator" : "PublicResXFileCodeGenerator"));
  }
}
