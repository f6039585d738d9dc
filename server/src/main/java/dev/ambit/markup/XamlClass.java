package dev.ambit.markup;

import dev.ambit.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts together the part of a class that a build makes of a XAML file. */
final class XamlClass {
  private static final List<String> CLASS_KEYWORDS = List.of("public", "internal");
  private static final List<String> FIELD_KEYWORDS =
      List.of("public", "internal", "protected", "private");
  private static final String UNKNOWN = "global::__Unknown";

  private final MarkupSource source;
  private final String text;
  private final Translation out;
  private final Map<Integer, Translated.Knob> knobs = new HashMap<>();

  /** That of XAML's own attributes, as the root writes it: mostly {@code x:}. */
  private String prefix = "";

  private XamlClass(MarkupSource source, String text) {
    this.source = source;
    this.text = text;
    this.out = new Translation(text);
  }

  static Translated of(MarkupSource source, String text) {
    MarkupCursor in = new MarkupCursor(text);
    List<XamlTag> tags = new ArrayList<>();
    XamlTag.readAll(in, tags::add);
    XamlClass made = new XamlClass(source, text);
    if (!tags.isEmpty()) {
      made.write(tags, in.errors.isEmpty());
    }
    return new Translated(made.out, in.errors, made.knobs);
  }

  private void write(List<XamlTag> tags, boolean sound) {
    XamlTag root = tags.getFirst();
    Span name = root.directive("Class");
    XamlDialect dialect = dialectOf(root);
    if (name == null
        || dialect == null
        || !Identifiers.isDottedName(slice(name))
        || root.key("Subclass") != null) {
      return;
    }
    prefix = Objects.requireNonNull(root.key("Class")).replaceFirst("Class$", "");
    int simple = name.start() + slice(name).lastIndexOf('.') + 1;
    if (simple > name.start()) {
      out.imply("namespace " + Identifiers.dotted(text.substring(name.start(), simple)) + ";\n", 0);
    }
    boolean modifiable = !dialect.ofClass.isEmpty();
    String stated = modifiable ? stated(root, "ClassModifier") : null;
    out.imply((stated == null ? dialect.ofClass : stated) + " partial class ", 0);
    identifier(new Span(simple, name.end()));
    if (modifiable || root.key("ClassModifier") != null) {
      knobs.put(simple, knob(root, "ClassModifier", name, CLASS_KEYWORDS));
    }
    if (dialect.namesBase()) {
      out.imply(" : ", root.nameSpan().start());
      type(root);
    }
    out.imply(" {\n" + dialect.ofInitializer + " void InitializeComponent(", 0);
    out.imply(
        dialect == XamlDialect.AVALONIA ? "bool loadXaml = true, bool attachDevTools = true" : "",
        0);
    out.imply(") {}\n", 0);
    fields(tags, dialect);
    boolean whole = sound && tags.stream().noneMatch(XamlClass::isInlineCode);
    out.imply(whole ? "}" : Translated.DAMAGE + "}", text.length());
  }

  /** The default namespace tells, else any that the root declares. */
  private @Nullable XamlDialect dialectOf(XamlTag root) {
    XamlDialect dialect = XamlDialect.of(root.namespaces().getOrDefault("", ""), source);
    for (Map.Entry<String, Span> each : root.values().entrySet()) {
      if (dialect == null && each.getKey().startsWith("xmlns:")) {
        dialect = XamlDialect.of(slice(each.getValue()), source);
      }
    }
    return dialect;
  }

  private void fields(List<XamlTag> tags, XamlDialect dialect) {
    String usual =
        dialect == XamlDialect.AVALONIA ? source.settings().avaloniaFields() : dialect.ofField;
    Set<String> declared = new HashSet<>();
    for (XamlTag tag : tags) {
      Span name = tag.directive("Name");
      if (name == null && dialect.takesPlainName() && isSurelyNamed(tag, dialect)) {
        name = tag.values().get("Name");
      }
      if (name == null
          || tag.inTemplate()
          || (dialect.isForms() && tag.localName().startsWith("VisualState"))
          || !Identifiers.isName(slice(name))
          || !declared.add(slice(name))) {
        continue;
      }
      String stated = stated(tag, "FieldModifier");
      out.imply((stated == null ? usual : stated) + " ", tag.nameSpan().start());
      type(tag);
      out.imply(" ", name.start());
      identifier(name);
      out.imply(";\n", name.end());
      knobs.put(name.start(), knob(tag, "FieldModifier", name, FIELD_KEYWORDS));
    }
  }

  /**
   * On what is no control, {@code Name} is a property like any other. Resources mostly are none.
   */
  private static boolean isSurelyNamed(XamlTag tag, XamlDialect dialect) {
    return dialect == XamlDialect.AVALONIA || tag.key("Key") == null;
  }

  /** The keywords that an attribute stands for; null if it is absent or says something else. */
  private @Nullable String stated(XamlTag tag, String attribute) {
    Span value = tag.directive(attribute);
    String word = value == null ? "" : slice(value).strip().toLowerCase(Locale.ROOT);
    if (word.equals("notpublic")) {
      return "internal";
    }
    return FIELD_KEYWORDS.contains(word) || word.equals("protected internal") ? word : null;
  }

  /** An attribute that is absent goes after the one that names the declaration. */
  private Translated.Knob knob(XamlTag tag, String attribute, Span name, List<String> keywords) {
    Span value = tag.directive(attribute);
    if (value != null) {
      return new Translated.Knob(value, "", "", keywords);
    }
    String quote = text.substring(name.end(), name.end() + 1);
    return new Translated.Knob(
        Span.at(name.end() + 1), " " + prefix + attribute + "=" + quote, quote, keywords);
  }

  private void type(XamlTag tag) {
    String local = tag.localName();
    String namespace = namespaceOf(tag);
    int end = tag.nameSpan().end();
    if (namespace == null || !Identifiers.isName(local) || tag.key("TypeArguments") != null) {
      out.imply(UNKNOWN, end);
      return;
    }
    String qualifier = Identifiers.dotted(namespace);
    out.imply("global::" + (qualifier.isEmpty() ? "" : qualifier + "."), end - local.length());
    identifier(new Span(end - local.length(), end));
  }

  /** The C# namespace of an element's type; null where only an assembly's attributes could tell. */
  private @Nullable String namespaceOf(XamlTag tag) {
    String xmlns = tag.namespace();
    for (String scheme : List.of("clr-namespace:", "using:")) {
      if (xmlns.startsWith(scheme)) {
        int end = xmlns.indexOf(';');
        return xmlns.substring(scheme.length(), end < 0 ? xmlns.length() : end).strip();
      }
    }
    XamlDialect dialect = xmlns.endsWith("/global") ? null : XamlDialect.of(xmlns, source);
    return dialect == null ? null : dialect.namespaceOf(tag.localName());
  }

  private void identifier(Span span) {
    out.standIn("@" + slice(span), span.start(), span.end());
  }

  private static boolean isInlineCode(XamlTag tag) {
    return tag.localName().equals("Code") && XamlTag.isLanguage(tag.namespace());
  }

  private String slice(Span span) {
    return text.substring(span.start(), span.end());
  }
}
