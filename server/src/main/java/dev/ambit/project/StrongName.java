package dev.ambit.project;

/**
 * Whether the build files sign an assembly. An attribute in its source may sign it too.
 *
 * @param publicKey in lower-case hex, as a grant has it; empty where it is not known
 */
public record StrongName(Signed signed, String publicKey) {
  public static final StrongName NONE = new StrongName(Signed.NO, "");

  /** It is a maybe where a part of the build could not be worked out. */
  public enum Signed {
    NO,
    MAYBE,
    YES
  }
}
