package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.TypeSyntax;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds attributes: the class, its constructor, and the members that are assigned by name. */
final class Attributes {
  private final Binder binder;

  Attributes(Binder binder) {
    this.binder = binder;
  }

  void bind(List<Attribute> attributes) {
    for (int i = 0; i < attributes.size(); i++) {
      Attribute attribute = attributes.get(i);
      Name written = attribute.type().name();
      binder.recorder.consult(written.text() + "Attribute");
      binder.recorder.consult(written.text());
      Type type = binder.type(className(attribute.type(), binder.environment, binder.context));
      binder.creations.construct(
          type,
          new Reference(
              new Name(Member.CONSTRUCTOR, written.from(), written.to()),
              attribute,
              attribute,
              Use.Form.CREATE,
              new Receiver(null, type, false, null),
              Creations.isUncreatable(type)),
          binder.calls.arguments(attribute.arguments()));
      for (Argument assignment : attribute.assignments()) {
        binder.bind(
            assignment.value(),
            assignment.name() == null ? Type.UNKNOWN : assign(type, assignment.name()));
      }
    }
  }

  /** The member must be public, with its accessors. Being in reach is not enough. */
  private Type assign(Type type, Name name) {
    Lookup lookup = binder.lookup(type, name.text(), 0, Lookup.Want.ANY, type);
    Hit hit = lookup.succeeded() ? lookup.viable().getFirst() : null;
    Symbol narrow = hit != null && hit.symbol() instanceof Member member ? notPublic(member) : null;
    if (hit == null || narrow == null) {
      int start = binder.recorder.position();
      Type target = binder.members.of(type, name, Use.Form.WRITE);
      binder.recorder.silenceSince(
          start, Withheld.Cause.OTHER_CODE, use -> use.verdict().symbol() instanceof Accessor);
      return target;
    }
    Withheld.Cause doubt =
        narrow.accessibilityInDoubt()
            ? Withheld.Cause.DOUBTFUL_DECLARATION
            : lookup.gap() == null ? null : lookup.doubt();
    Reference reference =
        new Reference(
            name, name, name, Use.Form.WRITE, new Receiver(null, type, false, null), doubt, null);
    binder.recorder.add(
        reference.use(
            new Hit(hit.symbol(), hit.owner(), AccessRule.check(narrow, binder.site(), type)),
            Use.Status.UNMET,
            Complaint.ATTRIBUTE_ARGUMENT));
    return hit.apply(hit.member().signature().type());
  }

  /** The member or accessor that is not public, where nothing else is wrong with the member. */
  private static @Nullable Symbol notPublic(Member member) {
    Accessor getter = Overrides.getter(member);
    Accessor setter = Overrides.setter(member);
    boolean field = member.kind() == Member.Kind.FIELD;
    if (member.is(Trait.STATIC)
        || (field ? member.is(Trait.READONLY) : getter == null || setter == null)) {
      return null;
    }
    for (Symbol each :
        field ? List.<Symbol>of(member) : Arrays.<Symbol>asList(member, setter, getter)) {
      if (each.accessibility() != Accessibility.PUBLIC) {
        return each;
      }
    }
    return null;
  }

  /**
   * {@code [X]} means {@code XAttribute} or {@code X}, whichever is a reachable attribute class.
   */
  static TypeSyntax.Named className(
      TypeSyntax.Named written, Environment environment, Context context) {
    Name name = written.name();
    if (name.text().endsWith("Attribute") || name.verbatim()) {
      return written;
    }
    TypeSyntax.Named suffixed =
        new TypeSyntax.Named(
            written.qualifier(),
            written.alias(),
            new Name(name.text() + "Attribute", name.from(), name.to()),
            written.arguments(),
            written.from(),
            written.to());
    Type plain = environment.silent().type(written, context);
    if (plain instanceof Type.Unknown unknown && unknown.refused() == null) {
      return suffixed;
    }
    Type longer = environment.silent().type(suffixed, context);
    boolean onlyPlain =
        plain instanceof Type.Unknown unknown
            ? isAttribute(unknown.refused(), environment) == Truth.YES
                && longer instanceof Type.Unknown absent
                && absent.named()
            : isAttribute(plain, environment) != Truth.NO
                && isAttribute(longer, environment) == Truth.NO;
    return onlyPlain ? written : suffixed;
  }

  private static Truth isAttribute(@Nullable Type type, Environment environment) {
    return type instanceof NamedType named
            && environment.core(Known.ATTRIBUTE) instanceof NamedType root
        ? Hierarchy.inherits(named.definition(), root.definition())
        : Truth.NO;
  }
}
