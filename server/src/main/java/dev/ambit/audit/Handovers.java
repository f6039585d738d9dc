package dev.ambit.audit;

import dev.ambit.audit.Escapes.Conduit;
import dev.ambit.audit.Escapes.Escape;
import dev.ambit.audit.Escapes.Latent;
import dev.ambit.audit.Escapes.Level;
import dev.ambit.audit.Escapes.Sink;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.checks.FriendList;
import dev.ambit.semantics.BoundUnit;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.conventions.Conventions;
import dev.ambit.semantics.conventions.Pin;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.Pattern;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.TypeParameterSyntax;
import dev.ambit.syntax.TypeSyntax;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds the types, objects and names that one unit hands to code which may reflect on them. */
final class Handovers {
  private static final Set<String> LOOKUPS =
      Set.of(
          "GetMethod",
          "GetProperty",
          "GetField",
          "GetMember",
          "GetEvent",
          "GetNestedType",
          "InvokeMember",
          "GetType",
          "CreateInstance");
  private static final Set<String> TYPE_TESTS =
      Set.of("IsAssignableFrom", "IsAssignableTo", "IsSubclassOf", "IsInstanceOfType");
  private static final Set<String> LISTINGS =
      Set.of("GetTypes", "DefinedTypes", "GetExportedTypes", "ExportedTypes");
  private static final Set<String> SCANS =
      Set.of(
          "GetExportedTypes",
          "ExportedTypes",
          "IsPublic",
          "IsVisible",
          "IsNotPublic",
          "IsNestedPublic");

  private final Escapes escapes;
  private final NamesInText names;
  private final BoundUnit typed;
  private final Unit unit;
  private final ValueSources sources;
  private final NameStrings strings;
  private final Passing passing;

  /** The values that are only compared or printed: a type or a name among them goes nowhere. */
  private final Set<Node> glancedAt = Collections.newSetFromMap(new IdentityHashMap<>(2));

  /** The keys of the conduits that some expressions of type {@code Type} go into. */
  private final IdentityHashMap<Node, Object> latent = new IdentityHashMap<>(0);

  Handovers(Evidence evidence, BoundUnit typed) {
    this.escapes = evidence.escapes();
    this.names = evidence.names();
    this.typed = typed;
    this.unit = typed.unit();
    this.sources = new ValueSources(escapes, typed);
    this.strings = new NameStrings(names, typed, glancedAt);
    this.passing = new Passing(typed, sources, strings, latent);
  }

  void run() {
    if (unit instanceof Unit.Code && typed.nodes().getFirst() instanceof Expr result) {
      returned(result);
    }
    typed.nodes().forEach(this::visit);
    if (unit instanceof Unit.MemberHeader header) {
      Member member = header.member();
      if (header.declaration().parameters().stream()
          .anyMatch(each ->
              each.attributes().stream()
                  .anyMatch(
                      mark -> Declared.ANNOTATIONS.contains(WrittenAttribute.nameOf(mark))))) {
        escapes.link(
            new Escapes.TypesOf(member.name()), escape(Level.TYPE, header.declaration().name()));
      }
      marked(header.declaration().typeParameters(), member.typeParameters());
      member.typeParameters().forEach(each -> escapes.link(member.name(), new Conduit(each)));
    } else if (unit instanceof Unit.TypeHeader header) {
      marked(header.declaration().typeParameters(), header.type().typeParameters());
      header.type().allInterfaces().forEach(this::implemented);
    }
  }

  /**
   * An attribute such as {@code DynamicallyAccessedMembers} says that reflection gets the argument.
   */
  private void marked(List<TypeParameterSyntax> written, List<TypeParameter> parameters) {
    for (int i = 0; i < Math.min(written.size(), parameters.size()); i++) {
      if (!written.get(i).attributes().isEmpty()) {
        escapes.link(parameters.get(i), escape(Level.TYPE, written.get(i).name()));
      }
    }
  }

  /** What is given to {@code IStore<T>} goes wherever {@code Store<T>} takes it. */
  private void implemented(Type base) {
    if (base instanceof NamedType named && named.definition().isInWorkspace()) {
      for (Type argument : Types.parts(named)) {
        if (argument instanceof TypeParameter) {
          named
              .definition()
              .typeParameters()
              .forEach(each -> escapes.link(each, new Conduit(argument)));
        }
      }
    }
  }

  private void visit(Node node) {
    if (node instanceof Attribute attribute) {
      if (FriendList.isFriendAttribute(attribute)) {
        glanceAtAllIn(attribute);
        return;
      }
      strings.enter(attribute);
    } else if (node instanceof Expr.Literal literal) {
      strings.add(literal);
    } else if (node instanceof Expr.TypeOperator operator) {
      if (operator.keyword() == Expr.TypeKeyword.TYPEOF && !glancedAt.contains(node)) {
        sources.hand(operator.type(), sinkOfType(node));
      }
    } else if (node instanceof TypeSyntax.Named named) {
      if (!PlainCode.isTestData(named)) {
        typeArguments(named.name(), named.arguments());
      }
    } else if (castsToType(node)) {
      escapes.link(Latent.KEY, escape(Level.TYPE, node));
    } else if (node instanceof Expr.Identifier simple) {
      typeArguments(simple.name(), simple.typeArguments());
      if (Passing.isType(typed.typeOf(simple))
          && typed.usesAt(simple.name()).isEmpty()
          && !glancedAt.contains(simple)
          && sources.member() instanceof Member method) {
        escapes.link(new Escapes.TypesOf(method.name()), sinkOfType(simple));
      }
    } else if (node instanceof Expr.Member member) {
      member(member);
    } else if (node instanceof Expr.Call call) {
      call(call);
    } else if (node instanceof Expr.New creation && !PlainCode.isTestData(creation.type())) {
      passing.pass(typed.usesOf(creation), creation.arguments());
    } else if (node instanceof ConstructorCall call) {
      passing.pass(typed.usesOf(call), call.arguments());
    } else if (node instanceof Expr.Assign assign) {
      assign(assign);
    } else if (node instanceof Stmt.Return statement && statement.value() != null) {
      returned(statement.value());
    } else if (node instanceof Stmt.Local local && sources.member() instanceof Member method) {
      for (Stmt.Declarator each : local.declarators()) {
        if (each.value() != null
            && !(local.type() instanceof TypeSyntax.Predefined)
            && Passing.isType(typed.typeOf(each.value()))) {
          latent.put(each.value(), new Escapes.TypesOf(method.name()));
        }
      }
    } else if (node instanceof Stmt.Yield item) {
      returned(item.value());
    } else if (node instanceof Expr.Interpolated
        || node instanceof Pattern.Constant
        || (node instanceof Expr.Binary binary && isComparisonOrText(binary))) {
      Nodes.forEachChild(node, glancedAt::add);
    }
    sources.note(node);
  }

  private void glanceAtAllIn(Node node) {
    glancedAt.add(node);
    Nodes.forEachChild(node, this::glanceAtAllIn);
  }

  /** Where the result of {@code typeof} or {@code GetType()} goes. */
  private Sink sinkOfType(Node type) {
    return latent.containsKey(type) ? new Conduit(latent.get(type)) : escape(Level.TYPE, type);
  }

  private static boolean castsToType(Node node) {
    TypeSyntax type =
        node instanceof Expr.Cast cast
            ? cast.type()
            : node instanceof Expr.As as
                ? as.type()
                : node instanceof Pattern.Shape shape ? shape.type() : null;
    return type instanceof TypeSyntax.Named named && named.name().text().equals("Type");
  }

  /** A name that is joined to more text may still be looked up. */
  private static boolean isComparisonOrText(Expr.Binary binary) {
    return binary.operator() != Expr.BinaryOperator.COALESCE
        && !(binary.operator() == Expr.BinaryOperator.ADD
            && binary.right() instanceof Expr.Literal);
  }

  private void member(Expr.Member member) {
    String name = member.name().text();
    if (!glancedAt.contains(member)) {
      typeArguments(member.name(), member.typeArguments());
    }
    if ((name.endsWith("Name") && !name.equals("AssemblyQualifiedName"))
        || name.equals("Assembly")
        || name.equals("Namespace")
        || name.equals("ToString")
        || (name.startsWith("Is") && !TYPE_TESTS.contains(name))
        || name.equals("TypeHandle")) {
      glancedAt.add(member.target());
    }
    if (LISTINGS.contains(name) && isOfReflection(member)) {
      escapes.link(Latent.TYPE_TEST, escape(Level.TYPE, member.name()));
    }
    // Controls have an IsVisible too, so an unresolved one shows nothing.
    if (SCANS.contains(name)
        && isOfReflection(member)
        && (LISTINGS.contains(name) || !typed.usesAt(member.name()).isEmpty())) {
      escapes.addScanOfPublicTypes(typed.view().location(member.name()));
    }
  }

  private boolean isOfReflection(Expr.Member member) {
    return typed.usesAt(member.name()).stream()
        .map(use -> use.symbol().container())
        .allMatch(owner ->
            owner != null
                && !owner.isInWorkspace()
                && Set.of("Type", "TypeInfo", "Assembly", "Activator").contains(owner.name()));
  }

  private void typeArguments(Name name, List<TypeSyntax> arguments) {
    List<Use> uses = arguments.isEmpty() ? List.of() : typed.usesAt(name);
    for (int i = 0; i < arguments.size(); i++) {
      if (uses.isEmpty()) {
        sources.hand(arguments.get(i), escape(Level.TYPE, name));
      }
      for (Use use : uses) {
        Symbol generic = use.symbol();
        List<TypeParameter> parameters =
            generic instanceof Member member
                ? member.typeParameters()
                : ((TypeSymbol) generic).typeParameters();
        if (generic.isInWorkspace() && i < parameters.size()) {
          passing.handToGeneric(arguments.get(i), generic, parameters.get(i));
        } else if (!PlainCode.includes(generic)) {
          sources.hand(arguments.get(i), escape(Level.TYPE, name));
        }
      }
    }
  }

  private void call(Expr.Call call) {
    Name name = PlainCode.nameOf(call.target());
    List<Use> uses = name == null || typed.isUnresolved(name) ? List.of() : typed.usesAt(name);
    if (name != null && name.text().equals("nameof") && uses.isEmpty()) {
      strings.addNameof(call);
    } else if (call.target() instanceof Expr.Member test
        && TYPE_TESTS.contains(test.name().text())
        && isOfReflection(test)) {
      latent.put(test.target(), Latent.TYPE_TEST);
      call.arguments().forEach(argument -> latent.put(argument.value(), Latent.TYPE_TEST));
    } else if (PlainCode.onlyLooks(call, typed)) {
      glancedAt.add(call.target());
      call.arguments().forEach(argument -> glancedAt.add(argument.value()));
    } else if (name == null
        || (uses.isEmpty()
            && !typed.isUnresolved(name)
            && call.target() instanceof Expr.Identifier)) {
      passing.passToFunction(call);
    } else {
      passing.pass(uses, call.arguments());
      if (call.target() instanceof Expr.Member member) {
        passing.passReceiver(member, uses);
      }
      reflect(call, name.text());
    }
  }

  private void reflect(Expr.Call call, String method) {
    Expr receiver = call.target() instanceof Expr.Member member ? member.target() : null;
    if (isGetType(call)) {
      if (glancedAt.contains(call)) {
        return;
      }
      if (receiver != null) {
        sources.hand(receiver, sinkOfType(call));
      } else if (unit instanceof Unit.Code code) {
        escapes.add(code.type().selfType(), sinkOfType(call));
      }
    } else if (LOOKUPS.contains(method)
        && call.target() instanceof Expr.Member member
        && isOfReflection(member)
        && !call.arguments().isEmpty()) {
      Expr name = call.arguments().getFirst().value();
      Type type = typed.typeOf(name);
      if (receiver instanceof Expr.TypeOperator
          || (receiver instanceof Expr.Call inner && isGetType(inner))) {
        // That type has escaped, and any string may name its members.
        strings.keepLoose(name);
      } else if (!(name instanceof Expr.Literal)
          && (Types.is(type, Known.STRING) || type instanceof Type.Unknown)) {
        names.addComputedLookup();
      }
    }
  }

  private static boolean isGetType(Expr.Call call) {
    Name name = PlainCode.nameOf(call.target());
    return name != null && name.text().equals("GetType") && call.arguments().isEmpty();
  }

  private void assign(Expr.Assign assign) {
    Expr target = assign.target();
    Name name = PlainCode.nameOf(target);
    Type type = typed.typeOf(target);
    List<Use> uses = name == null ? List.of() : typed.usesAt(name);
    if (target instanceof Expr.Tuple
        || target instanceof Expr.Declaration
        || (name != null && name.text().equals("_"))) {
      return;
    }
    if (type == null && !uses.isEmpty() && uses.getFirst().symbol() instanceof Member initialized) {
      type = initialized.signature().type();
    }
    boolean foreign =
        (name != null && typed.isUnresolved(name))
            || uses.stream()
                .anyMatch(
                    use -> !use.symbol().isInWorkspace() && !PlainCode.includes(use.symbol()));
    if (foreign) {
      passing.toLibrary(assign.value());
    } else if (type == null || ValueSources.forgets(type)) {
      sources.hand(assign.value(), new Conduit(Latent.UNTYPED));
    }
  }

  private void returned(Expr value) {
    if (unit instanceof Unit.Code code
        && code.header() != null
        && ValueSources.forgets(code.header().member().signature().type())) {
      Member member = code.header().member();
      if (member.kind() == Member.Kind.FIELD && Types.is(member.signature().type(), Known.OBJECT)) {
        latent.put(value, Latent.KEY);
      }
      // A framework that calls the member gets what it returns.
      Pin pin = Conventions.pinOf(member);
      boolean called =
          pin != null
              ? pin.role() != Pin.Role.TEST_DATA
              : member.is(Trait.OVERRIDE) && !isOwnOverride(member);
      sources.hand(value, called ? escape(Level.VALUE, value) : new Conduit(Latent.UNTYPED));
    }
  }

  private static boolean isOwnOverride(Member member) {
    Member root = OverrideChains.root(member);
    return root.isInWorkspace() && !root.is(Trait.OVERRIDE);
  }

  private Sink escape(Level level, Node at) {
    return new Escape(level, typed.view().location(at));
  }
}
