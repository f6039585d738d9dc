package dev.ambit.text;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

final class PathCaseTest {
  @Test
  void onMacOsAPathIsRespelled() throws IOException {
    assertThat(spell(Configuration.osX(), "app/PROGRAM.cs")).isEqualTo("App/Program.cs");
    assertThat(spell(Configuration.osX(), "/WORK/app/../app")).isEqualTo("/work/App/../App");
    assertThat(spell(Configuration.osX(), "app/new.cs")).isEqualTo("App/new.cs");
  }

  @Test
  void onWindowsToo() throws IOException {
    assertThat(spell(Configuration.windows(), "APP/program.CS")).isEqualTo("App\\Program.cs");
  }

  @Test
  void whereCaseMattersItIsLeftAlone() throws IOException {
    assertThat(spell(Configuration.unix(), "app/Program.cs")).isEqualTo("app/Program.cs");
    assertThat(spell(Configuration.unix(), "App/Program.cs")).isEqualTo("App/Program.cs");
  }

  private static String spell(Configuration system, String path) throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(system)) {
      Path work = disk.getPath("").toAbsolutePath();
      Files.createFile(Files.createDirectory(work.resolve("App")).resolve("Program.cs"));
      return PathCase.asOnDisk(work, disk.getPath(path)).toString();
    }
  }
}
