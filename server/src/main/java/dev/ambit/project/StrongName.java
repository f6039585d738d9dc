package dev.ambit.project;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Whether the build files sign an assembly. An attribute in its source may sign it too.
 *
 * @param publicKey in lower-case hex, as a grant has it; empty where it is not known
 * @param keyFile the file that it is signed with, which may be absent
 */
public record StrongName(Signed signed, String publicKey, @Nullable Path keyFile) {
  public static final StrongName NONE = new StrongName(Signed.NO, "", null);

  /** It is a maybe where a part of the build could not be worked out. */
  public enum Signed {
    NO,
    MAYBE,
    YES
  }
}
