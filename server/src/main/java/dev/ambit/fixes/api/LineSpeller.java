package dev.ambit.fixes.api;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import dev.ambit.binding.Unit;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeNotation;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells the lines that the public API analyzer wants for the declarations of one snapshot. */
final class LineSpeller {
  private static final List<Modifier> MEMBER_MODIFIERS =
      List.of(
          Modifier.STATIC,
          Modifier.OVERRIDE,
          Modifier.ABSTRACT,
          Modifier.SEALED,
          Modifier.EXTERN,
          Modifier.VIRTUAL,
          Modifier.REQUIRED);
  private static final List<Modifier> FIELD_MODIFIERS =
      List.of(Modifier.CONST, Modifier.READONLY, Modifier.VOLATILE);

  private final Snapshot snapshot;
  private final AnalyzerVersion version;
  private final ConstantSpeller constants;
  private final Map<SourceAssembly, String> assemblyExperiments = new HashMap<>();

  LineSpeller(Snapshot snapshot, AnalyzerVersion version) {
    this.snapshot = snapshot;
    this.version = version;
    this.constants = new ConstantSpeller(snapshot);
  }

  /**
   * The lines that a list has for a symbol. A property has none, since its accessors do. A type has
   * those of the members that the compiler adds to it.
   */
  List<ApiLine> linesOf(Symbol symbol, ApiList list) {
    List<String> drafts = new ArrayList<>();
    if (symbol instanceof TypeSymbol type) {
      if (list.takes(type)) {

        drafts.add(TypeSpeller.definition(type) + TypeParameters.tildeOf(type, snapshot));
      }
      drafts.addAll(new ImplicitMembers(this, snapshot, type, list).drafts(version));
    } else if (list.takes(symbol)) {
      Member member = symbol instanceof Accessor accessor ? accessor.owner() : (Member) symbol;
      boolean hasAccessors = member.getter() != null || member.setter() != null;
      if (member instanceof SourceMember written && (!member.equals(symbol) || !hasAccessors)) {
        drafts.add(draft(written, symbol));
      }
    }
    if (drafts.isEmpty()) {
      return List.of();
    }
    String experiment = experimentOf(symbol);
    String doubt = isInDoubt(symbol) ? ApiLine.SOMETHING : "";
    return drafts.stream().map(draft -> new ApiLine(experiment + draft + doubt)).toList();
  }

  String parameters(List<Parameter> parameters, SignatureSource source) {
    ConstantFolder.Place place = placeOf(source);
    return parameters.stream().map(each -> parameter(each, place)).collect(joining(", "));
  }

  /** A generator may add members to a type, and only newer analyzers pass over an embedded one. */
  private static boolean isInDoubt(Symbol symbol) {
    Symbol outermost = symbol;
    for (Symbol step = symbol; step != null; step = step.container()) {
      outermost = step;
    }
    return symbol.is(Trait.DOUBTFUL)
        || (symbol instanceof TypeSymbol type && type.expectsUnseenPart())
        || WrittenAttribute.find(outermost, "Microsoft.CodeAnalysis", "Embedded") != null;
  }

  private String draft(SourceMember member, Symbol piece) {
    MemberDeclaration declaration = member.declaration();
    SignatureSource source = SignatureSource.of(snapshot, member);
    String owner = TypeSpeller.definition(member.container());
    TypeSyntax written = declaration.type();
    String type = written == null ? "void" : new TypeSpeller(source).spell(written);
    String parameters = parameters(declaration.parameters(), source);
    String name = member.name();
    String rest =
        switch (declaration.kind()) {
          case ENUM_MEMBER -> name + " = " + constants.ofField(member) + " -> " + owner;
          case FIELD ->
              name
                  + (member.is(Trait.CONST) ? " = " + constants.ofField(member) : "")
                  + " -> "
                  + type
                  + (declaration.modifiers().has(Modifier.FIXED) ? "*" : "");
          // The analyzer never puts a tilde before an event.
          case EVENT -> name + " -> " + type.replace(ApiLine.OBLIVIOUS, "");
          case PROPERTY -> name + accessor(piece, type);
          case INDEXER -> "this[" + parameters + "]" + accessor(piece, type);
          default ->
              methodName(member, source, type)
                  + ("(" + parameters + ") -> " + type)
                  + TypeParameters.tildeOf(member, snapshot);
        };
    // An extension block is displayed in ways that differ by compiler, and has lines of its own.
    String block = member.block() == null ? "" : ApiLine.SOMETHING;
    return modifiers(member, piece) + owner + "." + block + rest + partialDoubt(member);
  }

  private static String accessor(Symbol piece, String type) {
    Accessor.Kind kind = piece instanceof Accessor accessor ? accessor.kind() : Accessor.Kind.GET;
    return "."
        + Ascii.toLowerCase(kind.name())
        + " -> "
        + (kind == Accessor.Kind.GET ? type : "void" + ApiLine.tildeOf(type));
  }

  private static String methodName(SourceMember member, SignatureSource source, String type) {
    MemberDeclaration declaration = member.declaration();
    String name = declaration.name().text();
    String operator =
        member.kind() == Member.Kind.OPERATOR
                && source
                    .words(declaration.modifiers().from(), declaration.name().to())
                    .contains("checked")
            ? "operator checked "
            : "operator ";
    return switch (declaration.kind()) {
      case CONSTRUCTOR -> member.container().name();
      case FINALIZER -> "~" + member.container().name();
      case OPERATOR -> operator + name;
      case CONVERSION -> name + " " + operator + type;
      default -> name + TypeNotation.arguments(member.typeParameters());
    };
  }

  private static String modifiers(SourceMember member, Symbol piece) {
    Modifiers written = member.declaration().modifiers();
    return Stream.concat(
            MEMBER_MODIFIERS.stream()
                .filter(each -> member.container().kind() != TypeSymbol.Kind.INTERFACE)
                .filter(each -> each != Modifier.REQUIRED || piece == member),
            FIELD_MODIFIERS.stream().filter(each -> member.kind() == Member.Kind.FIELD))
        .filter(written::has)
        .map(each -> each.keyword() + " ")
        .collect(joining());
  }

  /**
   * The other half of a partial member may make it {@code extern}, and repeats no default value.
   */
  private static String partialDoubt(SourceMember member) {
    boolean differs =
        member.declaration().modifiers().has(Modifier.PARTIAL)
            && (member.declaration().parameters().stream()
                    .anyMatch(each -> each.defaultValue() != null)
                || WrittenAttribute.find(member, "System.Runtime.InteropServices", "LibraryImport")
                    != null
                || member.origins().stream()
                    .anyMatch(
                        half -> Objects.requireNonNull(half.modifiers()).has(Modifier.EXTERN)));
    return differs ? ApiLine.SOMETHING : "";
  }

  private String parameter(Parameter parameter, ConstantFolder.Place place) {
    TypeSyntax syntax = parameter.type();
    if (syntax == null) {
      return "__arglist";
    }
    SignatureSource source = place.source();
    List<Attribute> attributes = parameter.attributes();
    String type = new TypeSpeller(source).spell(syntax);
    StringBuilder text = new StringBuilder(parameter.isThis() ? "this " : "");
    if (parameter.scoped() && parameter.refKind() != RefKind.OUT && !parameter.isParams()) {
      text.append("scoped ");
    }
    if (parameter.refKind() != RefKind.NONE) {
      text.append(
              parameter.refReadonly()
                  ? "ref readonly"
                  : Ascii.toLowerCase(parameter.refKind().name()))
          .append(' ');
    }
    text.append(parameter.isParams() ? "params " : "");
    text.append(type).append(' ').append(parameter.name().text());
    Expr value = parameter.defaultValue();
    if (value != null) {
      text.append(" = ").append(constants.ofDefault(value, source.resolve(syntax), type, place));
    }
    // An attribute can give a default value too.
    boolean doubtful =
        attributes.stream()
            .map(WrittenAttribute::nameOf)
            .anyMatch(name -> name.equals("DefaultParameterValue") || name.endsWith("Constant"));
    return text + (doubtful ? ApiLine.SOMETHING : "");
  }

  private String experimentOf(Symbol symbol) {
    if (version.namesExperiments() == Truth.NO) {
      return "";
    }
    for (Symbol step = symbol; step != null; step = step.container()) {
      WrittenAttribute found = experimentOn(step);
      if (found == null && step instanceof Accessor accessor) {
        found = experimentOn(accessor.owner());
      }
      if (found != null) {
        Symbol owner = step instanceof Accessor accessor ? accessor.owner() : step;
        Origin place = step.equals(owner) ? found.place() : owner.origins().getFirst();
        List<Argument> arguments = found.syntax().arguments();
        String id =
            arguments.size() == 1 && version.namesExperiments() == Truth.YES
                ? constants.textOf(
                    arguments.getFirst().value(),
                    placeOf(SignatureSource.of(snapshot, place, owner)))
                : null;
        return "[" + (id == null ? ApiLine.SOMETHING : id) + "]";
      }
    }
    return assemblyExperiment((SourceAssembly) symbol.assembly());
  }

  private static @Nullable WrittenAttribute experimentOn(Symbol symbol) {
    return WrittenAttribute.find(symbol, "System.Diagnostics.CodeAnalysis", "Experimental");
  }

  private String assemblyExperiment(SourceAssembly assembly) {
    return assemblyExperiments.computeIfAbsent(
        assembly,
        _ ->
            assembly.files().stream()
                .flatMap(file -> file.outline().attributes().stream())
                .filter(each -> WrittenAttribute.nameOf(each).equals("Experimental"))
                .flatMap(each -> each.arguments().stream())
                .map(each ->
                    each.value() instanceof Expr.Literal id
                            && version.namesExperiments() == Truth.YES
                        ? id.value()
                        : ApiLine.SOMETHING)
                .map(id -> "[" + id + "]")
                .findFirst()
                .orElse(""));
  }

  private static ConstantFolder.Place placeOf(SignatureSource source) {
    SourceAssembly assembly = source.view().assembly();
    Origin origin = source.origin();
    return ConstantFolder.Place.of(
        source,
        source.owner() instanceof SourceMember member
            ? new Unit.MemberHeader(
                assembly, origin.section(), member, (MemberDeclaration) origin.declaration())
            : new Unit.TypeHeader(
                assembly, origin.section(), (SourceType) source.type(), SourceType.syntax(origin)));
  }
}
