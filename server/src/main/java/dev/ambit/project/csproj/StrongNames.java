package dev.ambit.project.csproj;

import dev.ambit.project.StrongName;
import dev.ambit.project.StrongName.Signed;
import dev.ambit.project.files.Strings;
import dev.ambit.project.msbuild.Evaluation;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Properties;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Works out whether a build signs an assembly, and with which public key. */
final class StrongNames {
  private static final int MAX_KEY_FILE = 1 << 16;
  private static final int SIGN_WITH_RSA = 0x2400;
  private static final int HASH_WITH_SHA1 = 0x8004;

  /** A public key blob's type, version, algorithm, magic word, length and exponent. */
  private static final int BLOB_HEADER = 20;

  /** The two algorithms and the length that an assembly's key has in front of the blob. */
  private static final int KEY_HEADER = 12;

  private StrongNames() {}

  static StrongName of(Evaluation evaluation) {
    Properties properties = evaluation.properties;
    Guess sign = properties.setting("SignAssembly");
    boolean signs = sign.plain().equalsIgnoreCase("true");
    Guess file = properties.setting(signs ? "AssemblyOriginatorKeyFile" : "KeyOriginatorFile");
    file = file.text().isEmpty() ? properties.setting("KeyOriginatorFile").given(file) : file;
    if (file.plain().isEmpty()) {
      boolean mayBe =
          evaluation.isBlind()
              || signs
              || !properties.text("KeyContainerName").isEmpty()
              || (!sign.isSure() && evaluation.assignmentOf("signassembly") != null);
      return mayBe ? new StrongName(Signed.MAYBE, "", null) : StrongName.NONE;
    }
    if (signs && !sign.isSure()) {
      return new StrongName(Signed.MAYBE, "", null);
    }
    Path path = evaluation.disk.locate(properties.projectFolder(), file.plain());
    String key = file.isSure() && evaluation.disk.probe(path) ? publicKeyIn(path) : "";
    // By convention that property holds the public half of the key that the project signs with.
    return new StrongName(
        Signed.YES,
        key.isEmpty() ? hex(properties.text("PublicKey")) : key,
        file.isSure() ? path : null);
  }

  /** A key as it is compared; empty unless the text is one. */
  static String hex(String written) {
    String key = Strings.lower(String.join("", Strings.words(written)));
    for (int i = 0; i < key.length(); i++) {
      if (!HexFormat.isHexDigit(key.charAt(i))) {
        return "";
      }
    }
    return key;
  }

  /** Empty where the file is neither a key pair nor a public key; a {@code .pfx} is not opened. */
  private static String publicKeyIn(Path file) {
    try {
      return Files.isRegularFile(file) && Files.size(file) <= MAX_KEY_FILE
          ? HexFormat.of().formatHex(publicKey(Files.readAllBytes(file)))
          : "";
    } catch (IOException _) {
      return "";
    }
  }

  private static byte[] publicKey(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.length > KEY_HEADER && in.getInt(8) == bytes.length - KEY_HEADER) {
      return bytes;
    }
    // A key pair's blob starts as a public one does, and goes on with the private numbers.
    boolean isBlob =
        bytes.length > BLOB_HEADER && bytes[8] == 'R' && bytes[9] == 'S' && bytes[10] == 'A';
    int modulus = isBlob ? in.getInt(12) / 8 : -1;
    if (modulus <= 0 || modulus > bytes.length - BLOB_HEADER) {
      return new byte[0];
    }
    return ByteBuffer.allocate(KEY_HEADER + BLOB_HEADER + modulus)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(SIGN_WITH_RSA)
        .putInt(HASH_WITH_SHA1)
        .putInt(BLOB_HEADER + modulus)
        .put(new byte[] {6, 2, 0, 0})
        .putInt(SIGN_WITH_RSA)
        .put(new byte[] {'R', 'S', 'A', '1'})
        .put(bytes, 12, 8 + modulus)
        .array();
  }
}
