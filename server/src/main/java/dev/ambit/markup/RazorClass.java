package dev.ambit.markup;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.markup.RazorDirective.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Puts together the class that a build makes of a Razor file and its imports. */
final class RazorClass {
  private static final String MVC = "global::Microsoft.AspNetCore.Mvc.";
  private static final String USINGS =
      "using global::System; using global::System.Collections.Generic; using global::System.Linq;"
          + " using global::System.Threading.Tasks;\n";
  private static final String COMPONENT_USINGS = "using global::Microsoft.AspNetCore.Components;\n";
  private static final String VIEW_USINGS =
      "using global::Microsoft.AspNetCore.Mvc; using global::Microsoft.AspNetCore.Mvc.Rendering;"
          + " using global::Microsoft.AspNetCore.Mvc.ViewFeatures;\n";

  /** What every view has injected. */
  private static final List<String> HELPERS =
      List.of(
          "Rendering.IHtmlHelper<TModel> Html",
          "Rendering.IJsonHelper Json",
          "IViewComponentHelper Component",
          "IUrlHelper Url",
          "ViewFeatures.IModelExpressionProvider ModelExpressionProvider");

  private final MarkupSource source;
  private final RazorReader razor;
  private final Translation out;

  /** Those of the imports, outermost first, and then its own. */
  private final List<Given> directives = new ArrayList<>();

  /** A directive, and the file that it stands in. */
  private record Given(RazorDirective directive, Path file) {
    String argument() {
      return directive.argument();
    }
  }

  private RazorClass(MarkupSource source, String text) {
    this.source = source;
    boolean component = source.isComponent();
    List<RazorDirective> imported = new ArrayList<>();
    source
        .imports()
        .forEach((file, content) -> {
          for (RazorDirective each : RazorReader.read(content, component, List.of()).directives) {
            imported.add(each);
            directives.add(new Given(each, file));
          }
        });
    this.razor = RazorReader.read(text, component, imported);
    razor.directives.forEach(each -> directives.add(new Given(each, source.file())));
    this.out = new Translation(text);
  }

  static Translated of(MarkupSource source, String text) {
    RazorClass made = new RazorClass(source, text);
    made.write();
    return new Translated(made.out, made.razor.in.errors, Map.of());
  }

  private void write() {
    int end = razor.in.text.length();
    String namespace = namespace();
    out.imply(namespace.isEmpty() ? "" : "namespace " + namespace + ";\n", 0);
    usings();
    out.add(razor.attributes);
    header();
    out.imply("{\n", 0);
    injections();
    if (!razor.component) {
      model();
    }
    // The method spans the file, since any character of the markup may change what it holds.
    out.imply(renderSignature() + " {\n", 0);
    all(Kind.LAYOUT).forEach(layout -> statement("_ = typeof(", layout));
    all(Kind.RENDERMODE).forEach(mode -> statement("_ = (", mode));
    out.add(razor.statements).imply("\n}\n", end);
    out.add(razor.members);
    out.imply(razor.in.errors.isEmpty() ? "}" : Translated.DAMAGE + "}", end);
  }

  private String namespace() {
    Given given = last(Kind.NAMESPACE);
    if (given == null && !razor.component) {
      return "AspNetCoreGeneratedDocument";
    }
    Path from = given == null ? source.folder() : given.file().resolveSibling("");
    StringJoiner name = new StringJoiner(".");
    String root = Identifiers.dotted(given == null ? source.rootNamespace() : given.argument());
    if (!root.isEmpty()) {
      name.add(root);
    }
    for (int i = from.getNameCount(); i < source.file().getNameCount() - 1; i++) {
      name.add(Identifiers.of(source.file().getName(i).toString()));
    }
    return name.toString();
  }

  private void usings() {
    out.imply(USINGS + (razor.component ? COMPONENT_USINGS : VIEW_USINGS), 0);
    // With this, all that bears on how the markup is read shows in the outline.
    out.imply(razor.knowsTagHelpers ? "using global::" + RazorReader.TAG_HELPERS + ";\n" : "", 0);
    for (Given using : all(Kind.USING)) {
      out.imply("using ", startOf(using));
      argument(using).imply(";\n", endOf(using));
    }
  }

  private void header() {
    Given base = last(Kind.INHERITS);
    out.imply(razor.component ? "public partial class " : "internal sealed class ", 0);
    // A fault of the class as a whole is that of its base, which gives it a place.
    int at = base == null ? 0 : startOf(base);
    out.standIn(name(), at, base != null && isOwn(base) ? at + "@inherits".length() : at);
    List<Given> parameters = all(Kind.TYPEPARAM);
    for (int i = 0; i < parameters.size(); i++) {
      Given parameter = parameters.get(i);
      out.imply(i == 0 ? "<" : ",", startOf(parameter));
      part(parameter, 0, firstWordOf(parameter));
    }
    out.imply(parameters.isEmpty() ? " : " : "> : ", 0);
    if (base != null && !source.isImports()) {
      withModel(base);
    } else {
      out.imply(defaultBase(), 0);
    }
    for (Given each : all(Kind.IMPLEMENTS)) {
      out.imply(", ", startOf(each));
      argument(each);
    }
    for (Given parameter : parameters) {
      part(parameter, firstWordOf(parameter), parameter.argument().length());
    }
  }

  private String name() {
    Path path = razor.component ? source.file().getFileName() : relativePath();
    String name = String.valueOf(path);
    return Identifiers.of(name.substring(0, name.lastIndexOf('.')));
  }

  private Path relativePath() {
    return source.folder().relativize(source.file());
  }

  private String defaultBase() {
    if (razor.component) {
      return source.isImports()
          ? "object"
          : "global::Microsoft.AspNetCore.Components.ComponentBase";
    }
    return MVC + (isPage() ? "RazorPages.Page" : "Razor.RazorPage<" + modelType() + ">");
  }

  private String renderSignature() {
    if (!razor.component) {
      return "public override async global::System.Threading.Tasks.Task ExecuteAsync()";
    }
    return source.isImports()
        ? "protected void Execute()"
        : "protected override void BuildRenderTree("
            + "global::Microsoft.AspNetCore.Components.Rendering.RenderTreeBuilder __builder)";
  }

  /** Of several with one name, the nearest counts. */
  private void injections() {
    Map<String, Given> byName = new LinkedHashMap<>();
    all(Kind.INJECT).forEach(each -> byName.put(each.directive().lastWord(), each));
    for (Given each : byName.values()) {
      out.imply(razor.component ? "private " : "public ", startOf(each));
      withModel(each);
      out.imply(razor.component ? " { get; set; }\n" : " { get; private set; }\n", endOf(each));
    }
    for (String helper : razor.component ? List.<String>of() : HELPERS) {
      if (!byName.containsKey(helper.substring(helper.indexOf(' ') + 1))) {
        out.imply("public " + MVC + helper.replace("TModel", modelType()) + " { get; }\n", 0);
      }
    }
  }

  /**
   * A page declares {@code Model} itself. A view inherits it, and declaring it again gives the type
   * a place in the file, and serves where the base is not known.
   */
  private void model() {
    Given model = last(Kind.MODEL);
    Given base = last(Kind.INHERITS);
    if (model == null) {
      return;
    }
    boolean isItsModel = isPage() || base == null || base.argument().contains("<TModel>");
    out.imply("public ", startOf(model));
    // The name stands where no warning is given, since it hides the inherited one.
    argument(model).imply(isItsModel ? " Model" : " __Model", 0);
    out.imply(" { get; }\n", endOf(model));
    if (isPage()) {
      String type = "ViewFeatures.ViewDataDictionary<" + modelType() + ">";
      out.imply("public " + MVC + type + " ViewData { get; }\n", 0);
    }
  }

  private String modelType() {
    Given model = last(Kind.MODEL);
    return model != null ? model.argument() : isPage() ? name() : "dynamic";
  }

  private boolean isPage() {
    return all(Kind.PAGE).stream().anyMatch(this::isOwn);
  }

  /** In a view, {@code <TModel>} stands for the type of its model. */
  private void withModel(Given given) {
    int at = razor.component ? -1 : given.argument().indexOf("<TModel>");
    if (at < 0) {
      argument(given);
      return;
    }
    part(given, 0, at + 1);
    out.imply(modelType(), isOwn(given) ? given.directive().span().start() + at + 1 : 0);
    part(given, at + "<TModel".length(), given.argument().length());
  }

  private void statement(String opening, Given given) {
    out.imply(opening, startOf(given));
    part(given, given.argument().startsWith("@") ? 1 : 0, given.argument().length());
    out.imply(");\n", endOf(given));
  }

  @CanIgnoreReturnValue
  private Translation argument(Given given) {
    part(given, 0, given.argument().length());
    return out;
  }

  /** What another file gives is checked there, and is only implied here. */
  private void part(Given given, int from, int to) {
    int start = given.directive().span().start();
    if (isOwn(given)) {
      out.copy(start + from, start + to);
    } else {
      out.imply(given.argument().substring(from, to), 0);
    }
  }

  private static int firstWordOf(Given given) {
    return new MarkupCursor(given.argument()).wordAt(0).length();
  }

  private int startOf(Given given) {
    return isOwn(given) ? given.directive().at() : 0;
  }

  private int endOf(Given given) {
    return isOwn(given) ? given.directive().span().end() : 0;
  }

  private boolean isOwn(Given given) {
    return given.file().equals(source.file());
  }

  private List<Given> all(Kind kind) {
    return directives.stream().filter(each -> each.directive().kind() == kind).toList();
  }

  private @Nullable Given last(Kind kind) {
    List<Given> all = all(kind);
    return all.isEmpty() ? null : all.getLast();
  }
}
