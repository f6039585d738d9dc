package dev.ambit.fixes.edit;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.ambit.symbols.Accessibility;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The modifiers that a declaration is to have. */
record Rewording(ImmutableSet<Modifier> modifiers) {
  /** In the order in which they are written together. */
  private static final ImmutableSet<Modifier> ACCESS =
      ImmutableSet.of(Modifier.PUBLIC, Modifier.PRIVATE, Modifier.PROTECTED, Modifier.INTERNAL);

  static Rewording of(Modifiers written) {
    return new Rewording(
        ImmutableSet.copyOf(Lists.transform(written.written(), Modifiers.Written::modifier)));
  }

  Rewording stating(@Nullable Accessibility accessibility) {
    Set<Modifier> stated =
        Sets.filter(
            ACCESS,
            each -> accessibility != null && accessibility.keywords().contains(each.keyword()));
    return new Rewording(Sets.union(stated, Sets.difference(modifiers, ACCESS)).immutableCopy());
  }

  Rewording with(Modifier modifier) {
    return new Rewording(Sets.union(modifiers, Set.of(modifier)).immutableCopy());
  }

  Rewording without(Modifier modifier) {
    return new Rewording(Sets.difference(modifiers, Set.of(modifier)).immutableCopy());
  }

  /** New keywords go where the accessibility stands, or else first. */
  List<TextEdit> edits(SyntaxFile syntax, Modifiers written) {
    Set<Modifier> old = of(written).modifiers;
    boolean restated = !Sets.intersection(ACCESS, old).equals(Sets.intersection(ACCESS, modifiers));
    List<String> words = new ArrayList<>();
    if (restated) {
      Sets.intersection(ACCESS, modifiers).forEach(each -> words.add(each.keyword()));
    }
    Sets.difference(Sets.difference(modifiers, old), ACCESS)
        .forEach(each -> words.add(each.keyword()));
    List<TextEdit> edits = new ArrayList<>();
    Span lastAccess = null;
    for (Modifiers.Written each : written.written()) {
      Span span = new Span(syntax.start(each), syntax.end(each));
      boolean access = ACCESS.contains(each.modifier());
      if (access ? !restated : modifiers.contains(each.modifier())) {
        lastAccess = access ? span : lastAccess;
      } else if (words.isEmpty()
          || (restated && !access && !Sets.intersection(ACCESS, old).isEmpty())) {
        edits.add(TextEdit.delete(withSpaceAfter(syntax.text(), span)));
      } else {
        edits.add(new TextEdit(span, String.join(" ", words)));
        words.clear();
      }
    }
    if (!words.isEmpty()) {
      edits.add(
          lastAccess != null
              ? TextEdit.insert(lastAccess.end(), " " + String.join(" ", words))
              : TextEdit.insert(syntax.offset(written.from()), String.join(" ", words) + " "));
    }
    return edits;
  }

  private static Span withSpaceAfter(String text, Span span) {
    int end = span.end();
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return new Span(span.start(), end);
  }
}
