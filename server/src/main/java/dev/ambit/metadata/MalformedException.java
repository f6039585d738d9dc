package dev.ambit.metadata;

/** A file is no assembly, or a part of its metadata makes no sense. The message completes "it". */
class MalformedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  MalformedException(String message) {
    super(message, null, false, false);
  }

  static MalformedException damaged() {
    return new MalformedException("has damaged metadata");
  }

  /** A sound file that holds no assembly. Framework folders have some. */
  static final class NoAssembly extends MalformedException {
    private static final long serialVersionUID = 1;

    NoAssembly(String message) {
      super(message);
    }
  }
}
