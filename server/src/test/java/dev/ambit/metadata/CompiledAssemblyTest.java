package dev.ambit.metadata;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Lists;
import dev.ambit.binding.Environment;
import dev.ambit.binding.Overrides;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompiledAssemblyTest {
  private Assembly widgets;

  @BeforeEach
  void load(@TempDir Path folder) throws IOException {
    Path dll = Files.write(folder.resolve("Widgets.dll"), Fixtures.widgets());
    widgets = Fixtures.last(Fixtures.libraries().load(Fixtures.project(List.of(), dll)));
  }

  @Test
  void membersAreThoseOfTheSource() {
    TypeSymbol control = Fixtures.type(widgets, "Widgets.Control");
    assertThat(Spelling.of(control))
        .isEqualTo("public abstract class Control : Object, IDisposable");
    assertThat(control.listsAllMembers()).isTrue();
    assertThat(Spelling.members(control))
        .containsExactly(
            "protected void .ctor()",
            "private protected void .ctor(Int32 handle)",
            "public Control Parent { public get; protected set; }",
            "public Int32 Id { public get; protected init; }",
            "public Int32 Depth { public get; internal set; }",
            "public IReadOnlyList<Control> Children { public get; }",
            "protected Int32 this[](String key) { protected get; }",
            "protected event EventHandler Moved",
            "protected static Int32 created",
            "protected internal virtual void Layout()",
            "private protected void Attach()",
            "protected virtual void OnClick()",
            "protected abstract void Paint(in Control.Bounds bounds, params ReadOnlySpan<Int32> layers)",
            "internal void Reset()",
            "public T Find<T : Control>(Func<T, Boolean> match?)",
            "public Boolean TryFocus(out Control focused)",
            "public (Control First, Int32 Count) Summary()",
            "private explicit void IDisposable.Dispose()");
  }

  @Test
  void anOverrideFindsItsBase() {
    Member paint = Fixtures.type(widgets, "Widgets.Button").members("Paint").get(0);
    assertThat(Overrides.overridden(paint).member().toString()).isEqualTo("Control.Paint");
  }

  @Test
  void aNestedTypeHasOnlyItsOwnTypeParameters() {
    TypeSymbol pool = Fixtures.type(widgets, "Widgets.Pool`1");
    assertThat(Lists.transform(pool.nestedTypes(), Spelling::of))
        .containsExactly("public class Lease<TKey> : Object", "protected class Slot : Object");
    assertThat(Spelling.members(pool)).contains("public Pool.Lease<T, Int32> Take()");
    assertThat(pool.nestedTypes("Lease").get(0).members("Item").get(0).signature().type())
        .isSameInstanceAs(pool.typeParameters().get(0));
  }

  @Test
  void recordsAndInterfaces() {
    assertThat(Spelling.of(Fixtures.type(widgets, "Widgets.Style")))
        .isEqualTo("public record class Style : Object, IEquatable<Style>");
    assertThat(Spelling.members(Fixtures.type(widgets, "Widgets.Style")))
        .containsAtLeast(
            "public static Boolean operator ==(Style left, Style right)",
            "protected void .ctor(Style original)");
    assertThat(Spelling.members(Fixtures.type(widgets, "Widgets.IThemed")))
        .containsExactly(
            "protected static Int32 Version { protected get; }", "protected virtual void Apply()");
    assertThat(
            Spelling.members(
                Fixtures.type(widgets, "Widgets.Control").nestedTypes("Bounds").get(0)))
        .contains("public void .ctor()");
  }

  @Test
  void extensionsOfBothForms() {
    MergedNamespace namespace = Fixtures.namespace(widgets, "Widgets");
    assertThat(Lists.transform(namespace.extensions("Root").all(), Spelling::of))
        .containsExactly("public static extension_method Control Root(Control control)");
    assertThat(Lists.transform(namespace.extensions("Next").all(), Spelling::of))
        .containsExactly("public extension_member Control Control.Next { public get; }");
    assertThat(widgets.root().child("Widgets").extensionHosts("Press")).isEmpty();
    assertThat(Fixtures.type(widgets, "Widgets.ControlExtensions").nestedTypes()).isEmpty();
  }

  @Test
  void internalsAreKeptAndGrantedToFriends() {
    assertThat(Fixtures.type(widgets, "Widgets.Registry").accessibility())
        .isEqualTo(Accessibility.INTERNAL);
    assertThat(widgets.befriends(named("widgets.tests"))).isEqualTo(Truth.YES);
    assertThat(widgets.befriends(named("Widgets.Test"))).isEqualTo(Truth.NO);
  }

  private static Assembly named(String name) {
    return new SourceAssembly(
        Fixtures.project(name, List.of(), List.of()), List.of(), List.of(), Environment::new);
  }
}
