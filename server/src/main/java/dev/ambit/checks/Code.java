package dev.ambit.checks;

import org.jspecify.annotations.Nullable;

/** The kinds of finding. One that the compiler also has carries the compiler's code. */
public enum Code {
  CS0050,
  CS0051,
  CS0052,
  CS0053,
  CS0054,
  CS0055,
  CS0056,
  CS0057,
  CS0058,
  CS0059,
  CS0060,
  CS0061,
  CS0106,
  CS0107,
  CS0108(Severity.WARNING),
  CS0109(Severity.WARNING),
  CS0114(Severity.WARNING),
  CS0120,
  CS0122,
  CS0262,
  CS0271,
  CS0272,
  CS0273,
  CS0274,
  CS0276,
  CS0277,
  CS0310,
  CS0442,
  CS0507,
  CS0515,
  CS0558,
  CS0572,
  CS0621,
  CS0628(Severity.WARNING),
  CS0666,
  CS0703,
  CS0737,
  CS1057,
  CS1061,
  CS1527,
  CS1540,
  CS7025,
  CS8799,
  CS8873,
  CS8875,
  CS8878,
  CS8879,
  CS9032,
  CS9051,
  CS9052,
  CS9053,
  CS9054,
  CS9338,
  AMB001(Severity.WARNING),
  AMB002(Severity.WARNING),
  /** Only the audit reports it. */
  AMB003(Severity.INFORMATION);

  private final Severity severity;

  Code() {
    this(Severity.ERROR);
  }

  Code(Severity severity) {
    this.severity = severity;
  }

  /** The code with that id, in any letter case; null if there is none. */
  public static @Nullable Code of(String id) {
    for (Code code : values()) {
      if (code.name().equalsIgnoreCase(id)) {
        return code;
      }
    }
    return null;
  }

  /** As people write it: {@code CS0122}. */
  public String id() {
    return name();
  }

  /** Its severity where no setting says otherwise. */
  public Severity severity() {
    return severity;
  }
}
