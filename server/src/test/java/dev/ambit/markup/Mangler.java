package dev.ambit.markup;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Random;

/** A small application with every kind of markup, and random edits to it. */
final class Mangler {
  static final ImmutableMap<String, String> FILES =
      ImmutableMap.of(
          "_Imports.razor",
          """
          @using Microsoft.AspNetCore.Components.Web
          @using Shop.Stock
          @inherits Panel
          @inject Basket Basket
          """,
          "Parts/Drawer.razor",
          """
          @typeparam T where T : class
          @attribute [System.Obsolete("old")]
          <aside hidden="@(!open)" @onclick="() => Basket.Empty()">@Basket.count me@x.org</aside>
          @if (open) { <Till Size="Basket.count" Context="row">@row.count</Till> } else { @:shut @secret
          }
          @code {
          #if DEBUG
              bool open;
          #endif
              object Row => @<b>@Basket.count</b>;
              void Slide() { var s = $"{Basket.count} }"; }
          }
          """,
          "Parts/Till.razor",
          """
          @implements System.IDisposable
          <input @bind="Basket.Note" /> <!-- @Basket.count --> @* @Basket.count *@
          @foreach (var each in new[] { drawer }) { <li>@each.open</li> }
          @code {
              Drawer<string> drawer;
              public int Size { get; set; }
              public void Dispose() => drawer.Slide();
          }
          """,
          "Views/_ViewImports.cshtml",
          """
          @using Shop.Stock
          @namespace Shop.Screens
          @addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
          """,
          "Views/Home/Index.cshtml",
          """
          @model Basket
          <label asp-for="count"></label><script>if (a < b) { f(@Model.count); }</script>
          @section Foot { @try { <p>@Model.count</p> } catch { <br> } finally { } }
          @switch (Model.count) { case 1: <text>one</text> break; }
          @functions { int Twice(Basket b) { <input asp-for="count"> return 2 * b.count; } }
          """,
          "Shell.xaml",
          """
          <?xml version="1.0"?>
          <s:Panel x:Class="Shop.Shell" x:ClassModifier="internal" xmlns:s="clr-namespace:Shop.Stock"
                   xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation"
                   xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml">
            <!-- <s:Basket x:Name="Gone" /> -->
            <s:Basket x:Name="Cart" x:FieldModifier="private" />
            <DataTemplate><s:Basket Name="Inner" /></DataTemplate><![CDATA[ < ]]>
          </s:Panel>
          """);

  static final String CODE =
      """
      namespace Shop.Stock {
        public class Panel { int secret; }
        public class Basket { int count; void Empty() {} public string Note { get; private set; } }
        public class Clerk {
          public Shell Window;
          int A(Shell shell) => shell.Cart.count;
          int B(Parts.Till till) => till.Size + till.Basket.count;
          object C(Parts.Drawer<string> drawer) => drawer.Row;
        }
      }
      """;

  private static final List<String> PIECES =
      List.of(
          "@",
          "@@",
          "@*",
          "*@",
          "@{",
          "@(",
          "@:",
          "@<",
          "{",
          "}",
          "(",
          ")",
          "<",
          ">",
          "</",
          "/>",
          "\"",
          "'",
          "=",
          ";",
          "\n",
          " ",
          "<!--",
          "-->",
          "/*",
          "//",
          "<p>",
          "</p>",
          "<Till>",
          "public ",
          "internal",
          "private",
          "@code {",
          "@if (open) ",
          "@inherits Basket\n",
          "@inject Panel Basket\n",
          "@namespace Other\n",
          "@model Panel\n",
          "@page\n",
          "\n#if X\n",
          "@Basket.count ",
          "$\"\"\"",
          "\uD83D\uDE00");

  private Mangler() {}

  static <T> T pick(Random random, List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** Inserts a piece, deletes a stretch or a line, or repeats a stretch elsewhere. */
  static String edit(Random random, String text) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(12));
    int line = text.lastIndexOf('\n', start - 1) + 1;
    return switch (random.nextInt(5)) {
      case 0 -> text.substring(0, start) + pick(random, PIECES) + text.substring(start);
      case 1 -> text.substring(0, line) + pick(random, PIECES) + text.substring(line);
      case 2 -> text.substring(0, start) + text.substring(end);
      case 3 -> text.substring(0, line) + text.substring(Math.max(line, text.indexOf('\n', line)));
      default ->
          new StringBuilder(text)
              .insert(random.nextInt(text.length() + 1), text.substring(start, end))
              .toString();
    };
  }
}
