package dev.ambit.checks;

/** A kind of finding. One that the compiler also has carries the compiler's code. */
public interface Code {
  static Code error(String id) {
    return new Only(id, Severity.ERROR);
  }

  static Code warning(String id) {
    return new Only(id, Severity.WARNING);
  }

  static Code information(String id) {
    return new Only(id, Severity.INFORMATION);
  }

  /** The code of a finding that has only one. A finding with several has an enum of them. */
  record Only(String name, Severity severity) implements Code {}

  String name();

  /** As people write it: {@code CS0122}. */
  default String id() {
    return name();
  }

  /** Its severity where no setting says otherwise. */
  default Severity severity() {
    return Severity.ERROR;
  }
}
