package dev.ambit.metadata;

import dev.ambit.conformance.Case;
import dev.ambit.conformance.ConformanceTest;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is found, and what is not invented, around types that the core library only outlines. */
class OutlinedBasesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "System.ComponentModel.Component",
        "System.Data.Common.DbConnection",
        "System.Data.Common.DbConnectionStringBuilder",
        "System.Diagnostics.TraceListener",
        "System.Diagnostics.Tracing.EventSource",
        "System.Text.Encoding",
        "System.Text.Json.Serialization.JsonConverter<int>",
        "System.Type",
        "System.Xml.XmlReader",
        "System.Net.WebException"
      })
  void aNameThatTheBaseLacksIsRefused(String base) throws Exception {
    conforms(
        """
        abstract class Mine : %s { private int code; private void Run() { } private class Part { } }
        class User {
          int A(Mine m) => m.code; //~ CS0122
          void B(Mine m) => m.Run(); //~ CS0122
          Mine.Part part; //~ CS0122
        }\
        """
            .formatted(base));
  }

  @Test
  void aNameThatABaseHasIsLeftAlone() throws Exception {
    conforms(
        """
        abstract class Mine : System.Data.Common.DbDataReader {
          private void Close(int code) { }
          private int this[long key] => 0;
          private new int Depth => 0;
          private void GetLifetimeService(int code) { }
        }
        class User {
          void A(Mine m) { m.Close(); _ = m[0]; _ = m.Depth; m.GetLifetimeService(); }
        }\
        """);
  }

  @Test
  void anOutlinedInterfaceHidesNothing() throws Exception {
    conforms(
        """
        interface IMine : System.Data.IDbCommand { private void Run() { } private void Cancel(int code) { } }
        class User {
          void A(IMine m) => m.Run(); //~ CS0122
          void B(IMine m) => m.Cancel();
        }\
        """);
  }

  @Test
  void whatImplementsALibrarysInterfaceMustBePublic() throws Exception {
    conforms(
        """
        class Save : System.Windows.Input.ICommand { //~ CS0737
          public event EventHandler CanExecuteChanged;
          public bool CanExecute(object parameter) => true;
          internal void Execute(object parameter) { }
        }
        class Job : System.Threading.IThreadPoolWorkItem {
          public void Execute() { }
          private void Execute(int times) { }
        }\
        """);
  }

  @Test
  void aLibrarysDefaultNeedsNoImplementation() throws Exception {
    conforms(
        """
        abstract class Bag : System.ComponentModel.ICustomTypeDescriptor {
          private bool? RequireRegisteredTypes => true;
          private System.ComponentModel.TypeConverter GetConverterFromRegisteredType() => null;
        }\
        """);
  }

  @Test
  void anOutlineHasNoMadeUpConstructor() throws Exception {
    conforms(
        """
        class Mine : System.Net.Security.SslStream { public Mine() : base(null) { } }
        class User { object A() => new System.Xml.XmlQualifiedName("a"); }\
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(await System.Threading.Channels.Channel.CreateUnbounded<Vault>().Reader.ReadAsync())",
        "(await all.ToAsyncEnumerable().Where(v => v != null).FirstAsync())",
        "all.AsParallel().First()",
        "all.AsQueryable().First()",
        "System.Text.Json.JsonSerializer.Deserialize<Vault>(\"\")",
        "System.Collections.Immutable.ImmutableArray.Create(all[0]).ItemRef(0)",
        "System.Runtime.InteropServices.MemoryMarshal.GetArrayDataReference(all)",
        "System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrNullRef(map, 1)",
        "new System.Buffers.ArrayBufferWriter<Vault>().WrittenSpan[0]"
      })
  void aUsersTypeIsFollowedThrough(String expression) throws Exception {
    conforms(
        """
        class Vault { private int code; }
        class User {
          async Task<int> A(Vault[] all, Dictionary<int, Vault> map) => %s.code; //~ CS0122
        }\
        """
            .formatted(expression));
  }

  private void conforms(String source) throws Exception {
    ConformanceTest.assertConforms(Case.of(source), folder);
  }
}
