package dev.ambit.checks;

import dev.ambit.access.Verdict;
import dev.ambit.binding.Binder;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.SyntaxFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What some code does, through all that it calls: the static state that it touches, in order, and
 * the types whose static constructors it starts.
 */
final class Effects {
  private static final int MAX_BODIES = 200;

  /** Calls that may start the static constructor of whatever type they are given. */
  private static final Set<String> REFLECTION =
      Set.of(
          "CreateInstance",
          "GetFields",
          "GetField",
          "GetProperties",
          "GetProperty",
          "GetMethod",
          "GetConstructor",
          "TypeInitializer",
          "GetUninitializedObject");

  private final Sources sources;
  private final List<Touch> touches = new ArrayList<>();
  private final List<NamedType> started = new ArrayList<>();
  private final Set<String> visited = new HashSet<>();
  private boolean startsAnything;

  /** How a field, or a property or event that stands for one, is used. */
  enum Kind {
    READ,
    ASSIGN,
    /** The object that it holds is changed. */
    MUTATE
  }

  /** Each construction of a generic type has its own static state, so the owner counts. */
  record Touch(Member state, NamedType owner, Kind kind) {
    boolean writes() {
      return kind != Kind.READ;
    }
  }

  Effects(Sources sources) {
    this.sources = sources;
  }

  /** The static constructor, and then the static members that have an initializer. */
  static List<SourceMember> initializers(TypeSymbol type) {
    List<SourceMember> found = new ArrayList<>();
    for (Member member : type.isInWorkspace() ? type.members() : List.<Member>of()) {
      if (member instanceof SourceMember written
          && member.is(Trait.STATIC)
          && !member.is(Trait.CONST)
          && written.declaration().body() != null) {
        if (member.kind() == Member.Kind.CONSTRUCTOR) {
          found.addFirst(written);
        } else if (member.kind() != Member.Kind.METHOD && member.kind() != Member.Kind.OPERATOR) {
          found.add(written);
        }
      }
    }
    return found;
  }

  List<Touch> touches() {
    return touches;
  }

  void initialize(NamedType type) {
    for (SourceMember member : initializers(type.definition())) {
      visit(member, null, type, Kind.READ);
    }
  }

  void run(Use use) {
    follow(use, use.owner(), Kind.READ);
  }

  /** Runs a body as far as one of its uses, and that use too. */
  @SuppressWarnings("ReferenceEquality") // That very piece of syntax is meant.
  void runUpTo(Use last, Bound bound) {
    BodyShape shape = new BodyShape(bound);
    noteForcing(shape, null, last.name().from());
    for (Use use : bound.uses()) {
      follow(use, use.owner(), Kind.READ);
      if (use.name() == last.name()) {
        return;
      }
    }
  }

  void start(NamedType type) {
    for (NamedType earlier : started) {
      if (earlier.definition().equals(type.definition())) {
        return;
      }
    }
    started.add(type);
  }

  /** Takes in the static constructors that the code starts, and those that they start. */
  boolean mayStart(TypeSymbol type) {
    for (int i = 0; i < started.size() && !startsAnything; i++) {
      if (started.get(i).definition().equals(type)) {
        return true;
      }
      initialize(started.get(i));
    }
    return startsAnything;
  }

  /** Whether the code would see a difference if that write had come before it. */
  boolean dependsOn(Touch write) {
    for (Touch touch : touches) {
      if (!touch.state().equals(write.state())
          || Types.same(touch.owner(), write.owner()) != Truth.YES) {
        continue;
      }
      if (touch.kind() == Kind.ASSIGN) {
        return false;
      }
      if (touch.kind() == Kind.READ || write.kind() == Kind.ASSIGN) {
        return true;
      }
    }
    return false;
  }

  private void follow(Use use, @Nullable NamedType owner, Kind kind) {
    if (owner == null
        || !(use.symbol() instanceof Member member)
        || !member.isInWorkspace()
        || use.form() == Use.Form.NAMEOF
        || member.is(Trait.CONST)) {
      return;
    }
    start(owner);
    if (!member.is(Trait.STATIC) && use.receiver() != null) {
      for (Type step = use.receiver().type();
          step instanceof NamedType named;
          step = named.baseType()) {
        start(named);
      }
    }
    if (use.status() != Use.Status.BOUND) {
      return;
    }
    if (!(member instanceof SourceMember written)) {
      if (member.kind() == Member.Kind.CONSTRUCTOR && member.origins().isEmpty()) {
        chainImplicitly(owner);
      }
      return;
    }
    boolean writes = use.form() == Use.Form.WRITE || use.form() == Use.Form.READ_WRITE;
    if (isState(written)) {
      if (use.form() != Use.Form.WRITE) {
        touches.add(new Touch(member, owner, kind == Kind.MUTATE ? kind : Kind.READ));
      }
      if (writes || kind == Kind.ASSIGN) {
        touches.add(new Touch(member, owner, Kind.ASSIGN));
      }
    } else if (member.kind() == Member.Kind.PROPERTY || member.kind() == Member.Kind.INDEXER) {
      for (Verdict accessor : use.accessors()) {
        visit(written, (Accessor) accessor.symbol(), owner, kind);
      }
    } else if (member.kind() != Member.Kind.FIELD
        && (use.form() != Use.Form.READ || member.kind() != Member.Kind.METHOD)) {
      visit(written, null, owner, Kind.READ);
      if (member.kind() == Member.Kind.CONSTRUCTOR && written.declaration().initializer() == null) {
        chainImplicitly(owner);
      }
    }
  }

  /** Runs the parameterless constructors of the bases, up to one that says itself what it calls. */
  private void chainImplicitly(NamedType type) {
    for (Type step = type.baseType(); step instanceof NamedType base; step = base.baseType()) {
      start(base);
      for (Member next : base.definition().members(Member.CONSTRUCTOR)) {
        if (next instanceof SourceMember written && written.declaration().parameters().isEmpty()) {
          visit(written, null, base, Kind.READ);
          if (written.declaration().initializer() != null) {
            return;
          }
        }
      }
    }
  }

  /** A static field, or a property or event that the compiler gives one. */
  private static boolean isState(SourceMember member) {
    if (!member.is(Trait.STATIC)
        || member.kind() == Member.Kind.METHOD
        || member.kind() == Member.Kind.OPERATOR) {
      return false;
    }
    for (Origin origin : member.origins()) {
      for (AccessorDeclaration accessor : ((MemberDeclaration) origin.declaration()).accessors()) {
        if (accessor.body() != null) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * @param accessor null for the member's own body or initializer
   * @param ofResult what the caller does with the result, which for a getter may be the state
   *     itself
   */
  private void visit(
      SourceMember member, @Nullable Accessor accessor, NamedType owner, Kind ofResult) {
    List<Origin> origins = accessor == null ? member.origins() : accessor.origins();
    if (origins.isEmpty()
        || !(member.assembly() instanceof SourceAssembly assembly)
        || (accessor != null && accessor.owner() != member)) {
      return;
    }
    Origin origin = origins.getLast();
    MemberDeclaration declaration = (MemberDeclaration) member.origins().getLast().declaration();
    AccessorDeclaration part = accessor == null ? null : (AccessorDeclaration) origin.declaration();
    Body body = part == null ? declaration.body() : part.body();
    if (body == null) {
      return;
    }
    if (visited.size() >= MAX_BODIES) {
      startsAnything = true;
      return;
    }
    SyntaxFile syntax =
        visited.add(origin.file() + "#" + body.index() + owner + ofResult)
            ? sources.syntaxOf(origin.file())
            : null;
    if (syntax != null) {
      Unit.MemberHeader header =
          new Unit.MemberHeader(assembly, origin.section(), member, declaration);
      visit(
          Binder.bind(
              new Unit.Code(
                  assembly, origin.section(), (SourceType) member.container(), header, part, body),
              syntax),
          owner,
          ofResult);
    }
  }

  private void visit(Bound bound, NamedType owner, Kind ofResult) {
    BodyShape shape = new BodyShape(bound);
    noteForcing(shape, owner, Integer.MAX_VALUE);
    startsAnything |=
        !Collections.disjoint(shape.memberNames(), REFLECTION)
            || !Objects.requireNonNull(bound.syntax()).errors().isEmpty();
    // The target of an assignment is bound before the value, and written after it.
    List<Use> inOrder = new ArrayList<>(bound.uses());
    inOrder.sort(Comparator.comparingInt(shape::moment));
    for (Use use : inOrder) {
      int before = touches.size();
      Kind kind = shape.kindOf(use);
      follow(
          use,
          use.owner() == null ? null : (NamedType) owner.apply(use.owner()),
          kind == Kind.READ && ofResult == Kind.MUTATE && shape.isResult(use) ? ofResult : kind);
      if (shape.isDeferred(use)) {
        touches.subList(before, touches.size()).removeIf(Touch::writes);
      }
    }
  }

  private void noteForcing(BodyShape shape, @Nullable NamedType owner, int end) {
    for (Type forced : shape.forcedBefore(end)) {
      Type type = owner == null ? forced : owner.apply(forced);
      if (type instanceof NamedType named) {
        start(named);
      } else {
        startsAnything = true;
      }
    }
  }
}
