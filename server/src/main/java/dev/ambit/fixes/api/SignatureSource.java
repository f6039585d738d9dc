package dev.ambit.fixes.api;

import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Resolver;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Directive;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Trivia;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;

/** The text of one declaration, and what its names mean there. */
record SignatureSource(
    Snapshot snapshot, FileView view, Origin origin, Symbol owner, List<Directive> directives) {
  static SignatureSource of(Snapshot snapshot, Origin origin, Symbol owner) {
    FileView view = WarningLevels.viewOf(snapshot, origin.file(), owner.assembly());
    return new SignatureSource(snapshot, view, origin, owner, view.syntax().directives());
  }

  static SignatureSource of(Snapshot snapshot, Symbol owner) {
    return of(snapshot, owner.origins().getFirst(), owner);
  }

  TypeSymbol type() {
    return owner instanceof Member member ? member.container() : (TypeSymbol) owner;
  }

  Type resolve(TypeSyntax syntax) {
    Resolver resolver = view.assembly().resolver();
    return owner instanceof Member member
        ? resolver.inMember(syntax, origin.section(), type(), member.typeParameters())
        : resolver.inHeader(syntax, origin.section(), type());
  }

  /** Whether nullable annotations are on where a node ends. */
  boolean annotates(Node node) {
    int offset = view.syntax().end(node);
    for (Directive directive : directives.reversed()) {
      if (directive.kind() == Directive.Kind.NULLABLE
          && !directive.skipped()
          && directive.start() < offset
          && !directive.argument().endsWith("warnings")) {
        return directive.argument().startsWith("restore")
            ? projectAnnotates()
            : directive.argument().startsWith("enable");
      }
    }
    return projectAnnotates() && !view.isGenerated();
  }

  private boolean projectAnnotates() {
    String setting = snapshot.solution().settingsOf(view.project()).property("Nullable");
    return setting.equalsIgnoreCase("enable") || setting.equalsIgnoreCase("annotations");
  }

  boolean targetsAtLeast(String framework) {
    return view.project().defines().contains(framework + "_OR_GREATER");
  }

  /** The words and signs between two marks: what the outline keeps no record of. */
  List<String> words(int from, int to) {
    String text = view.text().content();
    int end = view.syntax().offset(to);
    List<String> words = new ArrayList<>();
    for (int at = Trivia.skip(text, view.syntax().offset(from)); at < end; ) {
      int next = at + 1;
      while (next < end
          && Character.isJavaIdentifierPart(text.charAt(at))
          && Character.isJavaIdentifierPart(text.charAt(next))) {
        next++;
      }
      words.add(text.substring(at, next));
      at = Trivia.skip(text, next);
    }
    return words;
  }
}
