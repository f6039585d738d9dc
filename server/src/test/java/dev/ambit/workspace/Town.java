package dev.ambit.workspace;

import com.google.common.collect.ImmutableMap;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Three projects whose files lean on each other in many ways, and random edits for them. The edits
 * draw on few names, so that one often changes what another file means.
 */
public final class Town {
  public static final ImmutableMap<String, String> FILES =
      ImmutableMap.<String, String>builder()
          .put(
              "Core/Bases.cs",
              """
              using System.Collections.Generic;
              namespace Core {
              // 😀 The roots.
              public interface IShape { int Size { get; } void Draw(); }
              public class Entry {
                protected int mark;
                internal int Weight;
                public Entry Owner { get; protected set; }
                protected virtual void Draw() { }
                protected Entry() { }
                public Entry(int mark) { this.mark = mark; }
                protected class Node { internal int Size; public Leaf Next; }
                public List<Leaf> Items = new List<Leaf>();
              }
              public class Leaf : Entry { private int Size; public Box Next() { return null; } }
              }
              """)
          .put(
              "Core/Box.cs",
              """
              namespace Core {
              public partial class Box {
                private int mark;
                public int Size { get; private set; }
                public Leaf this[int i] { get { return null; } private set { } }
                public static implicit operator Leaf(Box box) { return null; }
                public static Entry Make() { return null; }
              }
              public delegate Leaf Maker(Box box);
              public record Pair(Leaf Owner, Box Next);
              public class Holder<T> where T : Entry, new() { public T Owner; int Draw() => Owner.mark; }
              }
              """
                  .replace("\n", "\r\n"))
          .put(
              "Core/BoxPart.cs",
              """
              namespace Core {
              partial class Box : IShape {
                void Draw() { /* 😀 */ mark = Make().mark; }
                internal Box() { }
                private class Node { int Size() { return mark; } }
              }
              internal class Secret { public int Weight; }
              }
              """)
          .put(
              "Core/Tools.cs",
              """
              namespace Core.Extra {
              public static class Tools {
                internal static Leaf Next(this Entry entry) { return null; }
                public static Box Make(this Leaf leaf) { return null; }
                private static int Weight(Leaf leaf) { return leaf.Size; }
                extension(Box box) { internal Entry Owner => null; }
              }
              }
              """)
          .put(
              "Middle/Folder.cs",
              """
              using Core;
              using Core.Extra;
              namespace Middle {
              public class Folder : Entry, IShape {
                public int Size => mark;
                public override void Draw() { Owner.mark = 1; Owner.Owner = this; }
                int Weight(Leaf leaf) { return leaf.Next().Size + leaf.Make()[0].Size; }
                public Secret Items;
                Node Make() { return new Node { Size = 1 }; }
                class Inner { int Next(Folder folder) { return folder.mark + Size; } }
              }
              public class Shelf : Folder { protected new int mark; public Maker Next; }
              }
              """)
          .put(
              "Middle/Usings.cs",
              """
              global using Alias = Core.Leaf;
              [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]
              namespace Middle { internal class Secret { internal Alias Owner; } }
              """)
          .put(
              "App/User.cs",
              """
              using Core;
              using Middle;
              using static Core.Box;
              using Alias = Core.Box;
              namespace App {
              class User : Leaf {
                void Draw(Shelf shelf, Alias box) { /* 😀 */ shelf.mark = box.Size = shelf.Next(box).Size; }
                void Items(Entry entry) { foreach (var item in entry.Items) { item.Next().Size = item.Weight; } }
                object Next() { return new Holder<Entry>().Owner.mark + Make().mark; }
                object Owner(Pair pair) { pair.Next[0] = pair.Next; return pair is { Owner.Size: 1 }; }
              #if DEBUG
                Box Weight = new Box();
              #endif
                int Size() { return new Middle.Secret().Owner.Size; }
              }
              class Outer : Box { public Node Next; }
              }
              """
                  .replace("\n", "\r\n"))
          .put(
              "App/Program.cs",
              """
              using Core;
              using Core.Extra;
              var leaf = new Leaf();
              leaf.Owner = new Entry();
              _ = leaf.Owner.Next().Make().Owner.mark;
              """)
          .buildOrThrow();

  private static final List<List<String>> KINDS =
      List.of(
          List.of("public", "private", "protected", "internal"),
          List.of(
              "Entry", "Leaf", "Box", "Node", "Folder", "Shelf", "Secret", "IShape", "Alias",
              "Maker", "Tools", "Inner"),
          List.of("mark", "Weight", "Owner", "Draw", "Size", "Next", "Make", "Items"),
          List.of("Core", "Middle", "App", "Extra"),
          List.of("class", "struct", "interface", "record"),
          List.of("static", "virtual", "override", "partial", "new", "sealed"));

  private static final List<String> LINES =
      List.of(
          "// 😀 é\r\n",
          "\n\n",
          "#pragma warning disable CS0108\n",
          "#undef DEBUG\n",
          "using Core.Extra;\n",
          "private Leaf Owner;\n",
          "public int Size;\n",
          "protected class Leaf { }\n",
          "private Entry(string s) { }\n",
          "class Box { int Size; }\n",
          "{",
          "}",
          "\"",
          "namespace Extra { }\n",
          "global using Core;\n",
          "file class Secret { }\n");

  private static final Pattern WORD = Pattern.compile("\\w+");

  private Town() {}

  public static void build(Folder folder) {
    folder.project("Core");
    folder.project("Middle", Folder.reference("Core"));
    folder.project("App", Folder.reference("Middle"));
    FILES.forEach(folder::write);
  }

  /** Other texts for the project files. */
  public static Map.Entry<String, String> projectVariant(Random random) {
    return pick(
        random,
        List.of(
            Map.entry("Core/Core.csproj", Folder.projectText()),
            Map.entry(
                "Core/Core.csproj",
                Folder.projectText(Folder.item("<InternalsVisibleTo Include=\"Middle\" />"))),
            Map.entry(
                "Core/Core.csproj",
                Folder.projectText(Folder.item("<Compile Remove=\"Tools.cs\" />"))),
            Map.entry(
                "Middle/Middle.csproj",
                Folder.projectText(Folder.reference("Core"), Folder.property("NoWarn", "CS0108"))),
            Map.entry(
                "Middle/Middle.csproj",
                Folder.projectText(
                    Folder.reference("Core"),
                    Folder.item("<Compile Include=\"../App/User.cs\" />"))),
            Map.entry(
                "App/App.csproj",
                Folder.projectText(
                    Folder.reference("Middle"), Folder.property("DefineConstants", "X")))));
  }

  public static TextEdit edit(Random random, String text) {
    int choice = random.nextInt(20);
    int at = boundary(text, random.nextInt(text.length() + 1));
    int line = text.lastIndexOf('\n', at - 1) + 1;
    if (choice == 0) {
      return TextEdit.delete(
          new Span(at, boundary(text, Math.min(text.length(), at + random.nextInt(12)))));
    }
    if (choice <= 2) {
      return TextEdit.delete(new Span(line, Math.max(line, text.indexOf('\n', line) + 1)));
    }
    List<MatchResult> words =
        WORD.matcher(text).results().filter(word -> kindOf(word.group()) != null).toList();
    if (choice <= 6 || words.isEmpty()) {
      return TextEdit.insert(line, pick(random, LINES));
    }
    MatchResult word = pick(random, words);
    return new TextEdit(new Span(word.start(), word.end()), pick(random, kindOf(word.group())));
  }

  public static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> kindOf(String word) {
    return KINDS.stream().filter(kind -> kind.contains(word)).findFirst().orElse(null);
  }

  /** No position lies within a surrogate pair or a CRLF. */
  private static int boundary(String text, int at) {
    boolean inside =
        at > 0
            && at < text.length()
            && (Character.isLowSurrogate(text.charAt(at)) || text.startsWith("\r\n", at - 1));
    return inside ? at - 1 : at;
  }
}
