package dev.ambit.markup;

import dev.ambit.markup.ProtoFile.Statement;
import dev.ambit.project.MarkupSettings;
import dev.ambit.syntax.SyntaxError;
import dev.ambit.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The classes that {@code protoc} writes for a protobuf file: its messages, enums and services. */
final class ProtoClasses {
  static final String UNFINISHED = "A bracket, string or comment of this file is not closed";

  private static final String UNKNOWN = "global::__Unknown";
  private static final Set<String> NO_FIELD = Set.of("option", "reserved", "extensions", "extend");

  /** A property that would have one of these names, or its class's, gets an underscore. */
  private static final Set<String> TAKEN =
      Set.of(
          "Types",
          "Descriptor",
          "Equals",
          "ToString",
          "GetHashCode",
          "WriteTo",
          "Clone",
          "CalculateSize",
          "MergeFrom",
          "OnConstruction",
          "Parser");

  /** Each {@code $} is the message's name. */
  private static final String USUAL =
      """
      public $() {}
      public $($ other) {}
      public static global::Google.Protobuf.MessageParser<$> Parser { get; }
      public static global::Google.Protobuf.Reflection.MessageDescriptor Descriptor { get; }
      public $ Clone() => null;
      public bool Equals($ other) => false;
      public int CalculateSize() => 0;
      public void MergeFrom($ other) {}
      public void MergeFrom(global::Google.Protobuf.CodedInputStream input) {}
      public void WriteTo(global::Google.Protobuf.CodedOutputStream output) {}
      partial void OnConstruction();
      """;

  private final String text;
  private final String access;
  private final boolean sound;
  private final Translation out;

  /** By its dotted name within the file, the name of each message or enum within the namespace. */
  private final Map<String, String> declared = new HashMap<>();

  private String namespace = "";

  private ProtoClasses(String text, String access, boolean sound) {
    this.text = text;
    this.access = access;
    this.sound = sound;
    this.out = new Translation(text);
  }

  static Translated of(String text, MarkupSettings.Proto item) {
    ProtoFile.Read file = ProtoFile.read(text);
    ProtoClasses made =
        new ProtoClasses(text, item.internal() ? "internal" : "public", file.sound());
    made.openNamespace(file.statements());
    made.collect(file.statements(), "", "");
    made.types(file.statements(), "");
    for (Statement statement : file.statements()) {
      if (item.services() && made.declares(statement, "service")) {
        made.service(statement);
      }
    }
    int end = text.length();
    return new Translated(
        made.out,
        file.sound() ? List.of() : List.of(new SyntaxError(end, end, UNFINISHED)),
        Map.of());
  }

  private void openNamespace(List<Statement> statements) {
    String ofPackage = "";
    String chosen = null;
    for (Statement statement : statements) {
      if (word(statement, 0).equals("package")) {
        ofPackage = cased(word(statement, 1), true);
      } else if (word(statement, 1).equals("csharp_namespace") && word(statement, 3).length() > 1) {
        String quoted = word(statement, 3);
        chosen = quoted.substring(1, quoted.length() - 1);
      }
    }
    String name = Identifiers.dotted(chosen != null ? chosen : ofPackage);
    if (!name.isEmpty()) {
      out.imply("namespace " + name + ";\n", 0);
      namespace = name + ".";
    }
  }

  private void collect(List<Statement> statements, String scope, String holder) {
    for (Statement statement : statements) {
      if (declares(statement, "message") || declares(statement, "enum")) {
        String name = word(statement, 1);
        declared.put(scope + name, holder + "@" + name);
        collect(statement.block(), scope + name + ".", holder + "@" + name + ".Types.");
      }
    }
  }

  private void types(List<Statement> statements, String scope) {
    for (Statement statement : statements) {
      if (declares(statement, "message")) {
        message(statement, scope + word(statement, 1) + ".");
      } else if (declares(statement, "enum")) {
        // Its values are public, so that nothing hangs on their names.
        Span name = open(access + " enum ", statement);
        out.imply(" {}\n", name.end());
      }
    }
  }

  private void message(Statement message, String scope) {
    Span name = open(access + " sealed partial class ", message);
    String own = "@" + word(message, 1);
    out.imply(" : object, " + UNKNOWN + " {\n" + USUAL.replace("$", own), name.end());
    fields(message.block(), word(message, 1), scope);
    if (message.block().stream()
        .anyMatch(each -> declares(each, "message") || declares(each, "enum"))) {
      out.imply("public static partial class Types {\n", name.end());
      types(message.block(), scope);
      out.imply("}\n", name.end());
    }
    close(name);
  }

  private void fields(List<Statement> statements, String message, String scope) {
    for (Statement statement : statements) {
      int size = statement.tokens().size();
      if (declares(statement, "oneof")) {
        fields(statement.block(), message, scope);
      } else if (size >= 4
          && word(statement, size - 2).equals("=")
          && Identifiers.isName(word(statement, size - 3))
          && !NO_FIELD.contains(word(statement, 0))) {
        field(statement, message, scope);
      }
    }
  }

  private void field(Statement field, String message, String scope) {
    int size = field.tokens().size();
    Span at = field.tokens().get(size - 3);
    String written = word(field, size - 3);
    String name = cased(written, true);
    name += name.equals(message) || TAKEN.contains(name) ? "_" : "";
    boolean many = word(field, 0).equals("repeated") || word(field, size - 4).equals(">");
    String type = many ? UNKNOWN : typeOf(word(field, size - 4), scope);
    out.imply("public " + type + " ", at.start());
    out.standIn(Identifiers.of(name), at.start(), at.end());
    out.imply(many ? " { get; }\n" : " { get; set; }\n", at.end());
    out.imply("private " + type + " ", at.start());
    out.standIn(Identifiers.of(cased(written, false) + "_"), at.start(), at.end());
    out.imply(";\n", at.end());
  }

  /** Only a type of this file is known. The nearest scope that has it wins. */
  private String typeOf(String written, String scope) {
    for (int end = scope.length(); ; end = scope.lastIndexOf('.', end - 2) + 1) {
      String found = declared.get(scope.substring(0, end) + written);
      if (found != null || end == 0) {
        return found == null ? UNKNOWN : "global::" + namespace + found;
      }
    }
  }

  private void service(Statement service) {
    Span name = open(access + " static partial class ", service);
    out.imply(" {\npublic abstract partial class ", name.end());
    out.standIn(word(service, 1) + "Base", name.start(), name.end());
    out.imply(" {\n", name.end());
    for (Statement call : service.block()) {
      if (word(call, 0).equals("rpc") && Identifiers.isName(word(call, 1))) {
        // A call that answers with a stream takes a writer as well.
        int returns = 0;
        while (returns < call.tokens().size() && !word(call, returns).equals("returns")) {
          returns++;
        }
        String writer = word(call, returns + 2).equals("stream") ? UNKNOWN + " responses, " : "";
        Span at = open("public virtual " + UNKNOWN + " ", call);
        out.imply(
            "(" + UNKNOWN + " request, " + writer + UNKNOWN + " context) => null;\n", at.end());
      }
    }
    close(name);
    out.imply("public partial class ", name.end());
    out.standIn(word(service, 1) + "Client", name.start(), name.end());
    out.imply(" : " + UNKNOWN + " {}\n", name.end());
    close(name);
  }

  /** Writes what comes before the statement's name, and the name. */
  private Span open(String keywords, Statement statement) {
    Span name = statement.tokens().get(1);
    out.imply(keywords, statement.tokens().get(0).start());
    out.standIn("@" + word(statement, 1), name.start(), name.end());
    return name;
  }

  private void close(Span name) {
    out.imply(sound ? "}\n" : Translated.DAMAGE + "}\n", name.end());
  }

  private boolean declares(Statement statement, String keyword) {
    return statement.tokens().size() == 2
        && word(statement, 0).equals(keyword)
        && Identifiers.isName(word(statement, 1));
  }

  private String word(Statement statement, int index) {
    if (index >= statement.tokens().size()) {
      return "";
    }
    Span token = statement.tokens().get(index);
    return text.substring(token.start(), token.end());
  }

  /** Underscores go, and a letter after one, after a digit or after a dot becomes a capital. */
  private static String cased(String name, boolean capital) {
    StringBuilder cased = new StringBuilder();
    boolean raise = capital;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_') {
        cased.append(raise ? Character.toUpperCase(c) : i == 0 ? Character.toLowerCase(c) : c);
      }
      raise = !Character.isLetter(c);
    }
    return cased.toString();
  }
}
