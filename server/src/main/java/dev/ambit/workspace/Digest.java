package dev.ambit.workspace;

import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceMember;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.NamespaceDeclaration;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.Using;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A file's declarations as strings, free of marks and bodies, so that two versions of the file can
 * be compared declaration by declaration.
 */
final class Digest {
  private static final Set<String> INERT =
      Set.of(
          "AssemblyTitle",
          "AssemblyDescription",
          "AssemblyConfiguration",
          "AssemblyCompany",
          "AssemblyProduct",
          "AssemblyCopyright",
          "AssemblyTrademark",
          "AssemblyCulture",
          "AssemblyVersion",
          "AssemblyFileVersion",
          "AssemblyInformationalVersion",
          "AllowPartiallyTrustedCallers",
          "ComVisible",
          "Guid",
          "NeutralResourcesLanguage");

  /** The digest of a file that is absent. */
  static final Digest EMPTY = new Digest();

  /** By a key that says where in the file's namespaces and types the declarations stand. */
  final Map<String, Entry> entries = new HashMap<>();

  /** By qualified name, the last part of each namespace that the file opens. */
  final Map<String, String> namespaces = new HashMap<>();

  /** What may bear on any file: global usings, assembly attributes, and doubt. */
  final StringBuilder global = new StringBuilder();

  /**
   * One part of a type, or its members of one name.
   *
   * @param parent the key of the type or namespace that holds it
   * @param owner the name of the type that holds it, or empty
   * @param sample one of the declarations
   * @param inBlock they stand in an {@code extension} block
   */
  record Entry(
      String parent, String owner, Declaration sample, boolean inBlock, StringBuilder spelling) {}

  private Digest() {}

  static Digest of(ParsedDocument file) {
    Digest digest = new Digest();
    Set<String> defined = new TreeSet<>(file.syntax().testedSymbols());
    defined.retainAll(file.reading().dialect().defines());
    SyntaxFile code = file.syntax().code();
    Preprocessing preprocessing =
        code.equals(file.syntax()) ? file.preprocessing() : Preprocessing.of(code);
    new Speller(digest, code, preprocessing, defined.toString()).addFile(file.source());
    return digest;
  }

  /** The dotted name of a section's namespace, with a dot in front. */
  static String namespaceOf(@Nullable Section section) {
    if (section == null || section.declaration().name().isEmpty()) {
      return section == null ? "" : namespaceOf(section.parent());
    }
    return namespaceOf(section.parent()) + "." + String.join(".", section.declaration().name());
  }

  /** Attributes of an assembly that only describe it, and that targets often word differently. */
  private static boolean isInert(Attribute attribute) {
    return INERT.contains(attribute.type().name().text().replace("Attribute", ""));
  }

  /** Text with a directive in it is spelled with the tested symbols that are {@code defined}. */
  private record Speller(
      Digest digest, SyntaxFile syntax, Preprocessing preprocessing, String defined) {
    void addFile(SourceFile file) {
      String definitions = preprocessing.definitions();
      for (Attribute attribute : file.outline().attributes()) {
        if (!isInert(attribute)) {
          append(digest.global.append(definitions), attribute.from(), attribute.to());
        }
      }
      if (file.isDoubtful()) {
        NamespaceDeclaration root = file.outline().root();
        digest.global.append('?').append(root.types().isEmpty() && root.namespaces().isEmpty());
      }
      Map<Section, String> scopes = new HashMap<>();
      for (Section section : file.sections()) {
        String scope = scopes.getOrDefault(section.parent(), definitions) + scopeOf(section);
        scopes.put(section, scope);
        String namespace = namespaceOf(section.parent());
        for (String part : section.declaration().name()) {
          namespace += "." + part;
          digest.namespaces.put(namespace, part);
        }
        for (TypeDeclaration type : section.types()) {
          addType(namespace, "", type, scope);
        }
      }
    }

    private String scopeOf(Section section) {
      StringBuilder scope = new StringBuilder("{").append(section.declaration().name());
      scope.append(section.declaration().externAliases());
      for (Using using : section.declaration().usings()) {
        append(using.global() ? digest.global : scope, using.from(), using.to());
      }
      return scope.toString();
    }

    private void addType(String parent, String owner, TypeDeclaration type, String scope) {
      String key = parent + "/" + type.name().text();
      while (digest.entries.containsKey(key)) {
        key += "'";
      }
      StringBuilder header = new StringBuilder(scope);
      digest.entries.put(key, new Entry(parent, owner, type, false, header));
      appendShape(header, type).append(type.kind()).append(type.damaged());
      header.append(type.bases().size()).append(type.parameters() == null);
      if (!SourceFile.isUnwritten(type)) {
        append(header, type.from(), type.block().from());
      }
      boolean isBlock = type.kind() == TypeDeclaration.Kind.EXTENSION;
      String holder = isBlock ? owner : type.name().text();
      String value = "";
      int steps = 0;
      for (Declaration declaration : type.members()) {
        if (type.modifiers().has(Modifier.PARTIAL)) {
          // A member's attribute may invite a generator to add a part.
          for (Attribute attribute : declaration.attributes()) {
            String name = attribute.type().name().text();
            header.append(SourceAssembly.mayInviteGenerator(name) ? "[" + name : "");
          }
        }
        if (declaration instanceof TypeDeclaration nested) {
          addType(key, holder, nested, "");
        } else if (declaration instanceof MemberDeclaration member) {
          // An enum member with no value of its own counts on from the last that has one.
          boolean counts =
              member.constant() == null && member.kind() == MemberDeclaration.Kind.ENUM_MEMBER;
          value = counts ? value : member.constant() == null ? "" : member.constant().text();
          steps = counts ? steps + 1 : 0;
          addMember(key, holder, member, isBlock).append(value).append(steps);
        }
      }
    }

    private StringBuilder addMember(
        String parent, String owner, MemberDeclaration member, boolean inBlock) {
      String key =
          parent
              + (ChangeFinder.isReachedWithoutItsType(member) ? "::" : ":")
              + SourceMember.nameOf(member);
      Entry entry = digest.entries.get(key);
      if (entry == null) {
        entry = new Entry(parent, owner, member, inBlock, new StringBuilder());
        digest.entries.put(key, entry);
      }
      StringBuilder text = appendShape(entry.spelling(), member);
      text.append(member.kind()).append(member.damaged());
      text.append(member.parameters().size()).append(member.accessors().size());
      int from = member.from();
      for (AccessorDeclaration accessor : member.accessors()) {
        from = appendUpTo(text, from, accessor.body());
      }
      append(text, appendUpTo(text, from, member.body()), member.to());
      return text;
    }

    /** Recovery may read the same text in two ways. */
    private static StringBuilder appendShape(StringBuilder text, Declaration declaration) {
      for (Modifiers.Written written : declaration.modifiers().written()) {
        text.append(written.modifier());
      }
      return text.append(declaration.attributes().size())
          .append(declaration.typeParameters().size());
    }

    private int appendUpTo(StringBuilder text, int from, @Nullable Body body) {
      if (body == null) {
        return from;
      }
      append(text, from, body.from());
      return body.to();
    }

    private void append(StringBuilder text, int from, int to) {
      int start = syntax.offset(from);
      int end = Math.max(start, syntax.offset(to));
      text.append(syntax.text(), start, end)
          .append(preprocessing.hasDirectiveIn(start, end) ? defined : "")
          .append('\0');
    }
  }
}
