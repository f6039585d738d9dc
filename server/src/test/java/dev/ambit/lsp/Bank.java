package dev.ambit.lsp;

import dev.ambit.workspace.Folder;
import java.nio.file.Path;

/** Two projects, of which one reads a private field of the other. */
record Bank(Folder folder, String vault, String thief) {
  static final String VAULT = "public class Vault {\n  private int code;\n  public  int open;\n}\n";
  static final String THIEF = "class Thief {\n  int Read(Vault v) => v.code;\n}\n";

  /** Where the thief goes wrong. */
  static final String FAULT = "1:25 CS0122";

  static Bank in(Path root) {
    Folder folder = new Folder(root);
    folder.project("Lib");
    folder.project("App", Folder.reference("Lib"));
    return new Bank(
        folder,
        Editor.uri(folder.write("Lib/Vault.cs", VAULT)),
        Editor.uri(folder.write("App/Thief.cs", THIEF)));
  }
}
