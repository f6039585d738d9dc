package dev.ambit.audit;

import java.util.List;

/** What some code shows of reflection. */
record Evidence(NamesInText names, Escapes escapes) {
  Evidence() {
    this(new NamesInText(), new Escapes());
  }

  Evidence with(Evidence other) {
    Evidence both = new Evidence();
    for (Evidence part : List.of(this, other)) {
      both.names.addAll(part.names);
      both.escapes.addAll(part.escapes);
    }
    return both;
  }
}
