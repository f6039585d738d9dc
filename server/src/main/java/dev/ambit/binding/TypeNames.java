package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Stretch;
import dev.ambit.syntax.TypeParameterSyntax;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves namespace and type names. A type that is out of reach is recorded, and then unknown. */
final class TypeNames {
  private final Environment environment;
  private final Recorder recorder;
  private final @Nullable Node constraintBlame;

  TypeNames(Environment environment, Recorder recorder) {
    this(environment, recorder, null);
  }

  private TypeNames(Environment environment, Recorder recorder, @Nullable Node constraintBlame) {
    this.environment = environment;
    this.recorder = recorder;
    this.constraintBlame = constraintBlame;
  }

  /** In a signature, the compiler blames a broken constraint on the declared name. */
  TypeNames blaming(Node name) {
    return new TypeNames(environment, recorder, name);
  }

  Type type(TypeSyntax syntax, Context context) {
    return switch (syntax) {
      case TypeSyntax.Predefined predefined -> {
        Known known = Known.ofKeyword(predefined.keyword());
        yield known == null ? Type.Special.VOID : environment.core(known);
      }
      case TypeSyntax.Named named ->
          named(named, context) instanceof Value.OfType found
              ? found.type()
              : new Type.Unknown(named.name().text());
      case TypeSyntax.Annotated annotated -> {
        Type element = type(annotated.element(), context);
        yield Types.isValueType(element)
            ? environment.core(Known.NULLABLE, List.of(element))
            : element;
      }
      case TypeSyntax.Array array -> new Type.Array(type(array.element(), context), array.rank());
      case TypeSyntax.Tuple tuple ->
          new Type.Tuple(types(tuple.elements(), context), tuple.names());
      case TypeSyntax.Pointer pointer -> new Type.Pointer(type(pointer.element(), context));
      case TypeSyntax.FunctionPointer pointer ->
          new Type.FunctionPointer(
              types(pointer.types(), context), pointer.refKinds(), !pointer.convention().isEmpty());
      case TypeSyntax.Omitted _ -> Type.UNKNOWN;
    };
  }

  /** The type parameters of a local function or an {@code extension} block. */
  List<TypeParameter> parameters(List<TypeParameterSyntax> written, Context outer) {
    List<TypeParameter> parameters = new ArrayList<>();
    for (TypeParameterSyntax parameter : written) {
      parameters.add(
          TypeParameter.of(
              parameter, () -> types(parameter.constraints(), outer.with(parameters))));
    }
    return parameters;
  }

  List<Type> types(List<TypeSyntax> syntax, Context context) {
    if (syntax.isEmpty()) {
      return List.of();
    }
    Type[] types = new Type[syntax.size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = type(syntax.get(i), context);
    }
    return List.of(types);
  }

  Value typeOrNamespace(TypeSyntax syntax, Context context) {
    return syntax instanceof TypeSyntax.Named named
        ? named(named, context)
        : new Value.OfType(type(syntax, context), false);
  }

  private Value named(TypeSyntax.Named syntax, Context context) {
    Mention mention = new Mention(syntax.name(), syntax, syntax.arguments(), context);
    recorder.consult(syntax.name().text(), Consulted.NO_TYPE);
    Value left;
    if (syntax.qualifier() != null) {
      left = named(syntax.qualifier(), context);
    } else if (syntax.alias() != null) {
      left =
          Objects.requireNonNullElse(
              context.scope().alias(syntax.alias()),
              new Value.OfType(new Type.Unknown(syntax.alias()), false));
    } else {
      return simple(mention);
    }
    if (left instanceof Value.OfNamespace outer) {
      return inNamespace(outer.namespace(), mention);
    }
    Type outer = left.typeOrUnknown();
    Lookup lookup = Lookup.in(outer, request(mention), null, environment);
    if (lookup.succeeded()) {
      return found(lookup.viable().getFirst(), lookup.passedOver(), mention);
    }
    return lookup.refused().isEmpty()
        ? notFound(mention)
        : refused(lookup.refused().getFirst(), lookup.doubtOfRefusal(), mention);
  }

  /** A name and its type arguments, in a type or an expression. */
  record Mention(Name name, Node syntax, List<TypeSyntax> arguments, Context context) {
    /** The name with its type arguments. */
    Node blamed() {
      return arguments.isEmpty() ? name : new Stretch(name.from(), syntax.to());
    }
  }

  private static Lookup.Request request(Mention mention) {
    return new Lookup.Request(
        mention.name.text(), mention.arguments.size(), Lookup.Want.TYPE, mention.context.site());
  }

  private Value simple(Mention mention) {
    Context context = mention.context;
    String name = mention.name.text();
    boolean plain = mention.arguments.isEmpty();
    TypeParameter parameter = plain ? Context.named(context.typeParameters(), name) : null;
    Hit refused = null;
    Withheld.Cause doubt = null;
    for (TypeSymbol type = context.site().type();
        type != null && parameter == null;
        type = type.container()) {
      parameter = plain && type.arity() > 0 ? Context.named(type.typeParameters(), name) : null;
      if (parameter == null && !(context.header() && type.equals(context.site().type()))) {
        Lookup lookup = Lookup.in(type.selfType(), request(mention), null, environment);
        if (lookup.succeeded()) {
          return found(lookup.viable().getFirst(), lookup.passedOver(), mention);
        }
        refused =
            refused != null || lookup.refused().isEmpty() ? refused : lookup.refused().getFirst();
        doubt = doubt != null || lookup.isWhole() ? doubt : lookup.doubt();
      }
    }
    if (parameter != null) {
      return new Value.OfType(parameter, false);
    }
    NamespaceScope.Meaning meaning = context.scope().find(name, mention.arguments.size());
    Value value = meant(meaning, mention);
    if (value != null) {
      return value;
    }
    refused = refused != null ? refused : meaning.refused();
    if (refused != null) {
      return refused(
          refused,
          doubt == null && context.scope().maySupplyTwin(refused)
              ? Withheld.Cause.LIBRARY_NAMESAKE
              : doubt,
          mention);
    }
    Type keyword =
        !plain
            ? null
            : switch (name) {
              case "dynamic" -> Type.Special.DYNAMIC;
              case "nint" -> environment.core(Known.NINT);
              case "nuint" -> environment.core(Known.NUINT);
              default -> null;
            };
    if (keyword != null) {
      return new Value.OfType(keyword, false);
    }
    Hit local =
        recorder.isOn() ? context.scope().inOtherFile(name, mention.arguments.size()) : null;
    if (local == null) {
      return notFound(mention);
    }
    boolean twin = context.scope().maySupplyTwin(local) || mayHaveTwin(local);
    record(
        local,
        List.of(),
        Complaint.OTHER_FILES_TYPE,
        doubt == null && twin ? Withheld.Cause.LIBRARY_NAMESAKE : doubt,
        mention);
    types(mention.arguments, context);
    return new Value.OfType(Type.UNKNOWN, false);
  }

  Value inNamespace(MergedNamespace namespace, Mention mention) {
    NamespaceScope.Meaning meaning =
        mention.context.scope().in(namespace, mention.name.text(), mention.arguments.size());
    Value value = meant(meaning, mention);
    if (value != null) {
      return value;
    }
    Hit refused = meaning.refused();
    return refused == null
        ? notFound(mention)
        : refused(
            refused,
            namespace.listsAllTypes() || namespace.name().isEmpty()
                ? null
                : Withheld.Cause.LIBRARY_NAMESAKE,
            mention);
  }

  /** The type or namespace of a meaning, recorded; null if it has none. */
  @Nullable Value meant(NamespaceScope.Meaning meaning, Mention mention) {
    Hit type = meaning.type();
    if (type != null && meaning.twin() != null && !twins(type, meaning.twin(), mention)) {
      types(mention.arguments, mention.context);
      return new Value.OfType(new Type.Unknown(mention.name.text()), false);
    }
    if (type != null) {
      return found(
          atSite(type, mention),
          meaning.refused() == null ? List.of() : List.of(meaning.refused().verdict()),
          mention);
    }
    Value value = meaning.value();
    if (recorder.isOn()
        && value instanceof Value.OfType alias
        && alias.type() instanceof NamedType named) {
      recorder.consult(named.definition().name());
      Verdict verdict = AccessRule.check(named.definition(), mention.context.site(), null);
      record(new Hit(named.definition(), named.container(), verdict), List.of(), mention);
    }
    return value;
  }

  /**
   * Records that a grant lets a second type of the name be seen, and says whether the first wins.
   */
  private boolean twins(Hit first, Hit second, Mention mention) {
    boolean own = first.symbol().assembly().equals(environment.assembly());
    // The built-in core library has types that an older framework lacks, and a generator may add
    // one.
    boolean doubtful =
        mayHaveTwin(first)
            || mayHaveTwin(second)
            || first.symbol().is(Trait.DOUBTFUL)
            || second.symbol().is(Trait.DOUBTFUL);
    if (!doubtful) {
      record(
          atSite(first, mention),
          List.of(atSite(second, mention).verdict()),
          own ? Complaint.OWN_TWIN : Complaint.AMBIGUOUS_TWINS,
          null,
          mention);
    }
    return own;
  }

  private boolean mayHaveTwin(Hit type) {
    return Namesakes.inItsNamespace((TypeSymbol) type.symbol(), environment.gaps());
  }

  /** A scope judges for the whole assembly; a hover wants the very place. */
  private Hit atSite(Hit hit, Mention mention) {
    return recorder.isOn()
        ? new Hit(
            hit.symbol(), hit.owner(), AccessRule.checkName(hit.symbol(), mention.context.site()))
        : hit;
  }

  Value.OfType found(Hit hit, List<Verdict> passedOver, Mention mention) {
    record(hit, passedOver, mention);
    List<Type> arguments = types(mention.arguments, mention.context);
    if (recorder.isOn()) {
      List<TypeParameter> parameters = ((TypeSymbol) hit.symbol()).typeParameters();
      for (int i = 0; i < arguments.size() && i < parameters.size(); i++) {
        TypeSyntax argument = mention.arguments.get(i);
        Constraints.checkConstructor(
            parameters.get(i),
            arguments.get(i),
            constraintBlame != null ? constraintBlame : argument,
            mention.context.site(),
            recorder);
      }
    }
    return new Value.OfType(hit.construct(arguments), false);
  }

  /**
   * @param doubt why the refusal may not be reported
   */
  Value.OfType refused(Hit hit, Withheld.@Nullable Cause doubt, Mention mention) {
    Hit here = hit.verdict().site().type() == null ? atSite(hit, mention) : hit;
    Withheld.Cause cause = doubt;
    if (cause == null && (!here.verdict().isDenied() || mayHaveTwin(hit))) {
      cause =
          here.verdict().isDenied()
              ? Withheld.Cause.LIBRARY_NAMESAKE
              : Withheld.Cause.DOUBTFUL_MEANING;
    } else if (cause == null
        && AccessRule.isEmbeddedElsewhere(here.symbol(), environment.assembly())) {
      // The compiler says that there is no such type.
      cause = Withheld.Cause.OTHER_CODE;
    }
    if (recorder.isOn()) {
      recorder.add(reference(mention).doubting(cause).use(here, List.of(), Use.Status.REFUSED));
    }
    types(mention.arguments, mention.context);
    boolean searchable = cause == null && mention.arguments.isEmpty();
    NamedType refused =
        searchable && hit.construct(List.of()) instanceof NamedType named ? named : null;
    return new Value.OfType(new Type.Unknown("", false, refused), false);
  }

  Value.OfType notFound(Mention mention) {
    String name = mention.name.text();
    recorder.unresolved(mention.name, Unresolved.Cause.UNKNOWN_NAME, name);
    // Two generic types of one name are spelled alike only if their arguments are.
    List<Type> arguments = types(mention.arguments, mention.context);
    return new Value.OfType(
        new Type.Unknown(arguments.isEmpty() ? name : name + spell(arguments)), false);
  }

  private static String spell(List<Type> arguments) {
    StringBuilder text = new StringBuilder();
    for (Type argument : arguments) {
      text.append(text.length() == 0 ? "<" : ", ");
      if (argument instanceof NamedType named) {
        text.append(named.definition().name());
      } else if (argument instanceof TypeParameter parameter) {
        text.append(parameter.name());
      } else if (argument instanceof Type.Unknown unknown) {
        text.append(unknown.cause());
      }
      text.append(Types.parts(argument).isEmpty() ? "" : spell(Types.parts(argument)));
    }
    return text.append('>').toString();
  }

  private void record(Hit hit, List<Verdict> passedOver, Mention mention) {
    if (recorder.isOn()) {
      recorder.add(reference(mention).use(hit, passedOver, Use.Status.BOUND));
    }
  }

  private void record(
      Hit hit,
      List<Verdict> passedOver,
      Complaint complaint,
      Withheld.@Nullable Cause doubt,
      Mention mention) {
    Use use =
        reference(mention).use(hit, passedOver, Use.Status.BOUND).with(Use.Status.UNMET, complaint);
    recorder.add(doubt == null ? use : use.withheld(doubt));
  }

  private static Reference reference(Mention mention) {
    return new Reference(
        mention.name, mention.blamed(), mention.syntax, Use.Form.TYPE, null, false);
  }
}
