package dev.ambit.explain.summary;

import dev.ambit.binding.Withheld;
import dev.ambit.project.Cause;
import dev.ambit.project.Unchecked;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Silence;
import dev.ambit.workspace.WithheldRefusal;
import java.util.ArrayList;
import java.util.List;

/** Words for how far a check reaches: in which targets, and what it has left unsaid. */
public final class Coverage {
  private Coverage() {}

  /** Its message, with the targets that have it if others do not. */
  public static String messageOf(Diagnostic diagnostic) {
    return diagnostic.targets().isEmpty()
        ? diagnostic.message()
        : diagnostic.message() + " (only for " + String.join(", ", diagnostic.targets()) + ")";
  }

  /** One sentence on what was not judged; empty if all was. */
  public static String gaps(long unresolved, Silence silence) {
    List<String> parts = new ArrayList<>();
    if (unresolved > 0) {
      int withheld = silence.withheld().size();
      parts.add(
          Counts.of(unresolved, "access")
              + " could not be judged"
              + (withheld == 0
                  ? ""
                  : ", among them "
                      + Counts.of(withheld, "possible error")
                      + " that Ambit withheld"));
    }
    int unchecked = silence.unchecked().size();
    if (unchecked > 0) {
      parts.add(
          Counts.of(unchecked, "file")
              + " with C# "
              + (unchecked == 1 ? "was" : "were")
              + " not checked");
    }
    return parts.isEmpty() ? "" : String.join(", and ", parts) + ".";
  }

  /** The one step that would help most, as a sentence; empty if there is none. */
  public static String step(Silence silence) {
    Cause cause = silence.chiefCause();
    if (cause != null) {
      return step(cause);
    }
    return silence.unchecked().stream()
            .anyMatch(each -> each.reason() == Unchecked.Reason.NOT_BUILT)
        ? "Check a configuration that builds every project."
        : "";
  }

  private static String step(Cause cause) {
    String which = cause.subject().isEmpty() ? "" : " (" + cause.subject() + ")";
    return switch (cause.kind()) {
      case UNRESTORED_PACKAGE -> "Run `dotnet restore`, so that Ambit sees the packages.";
      case MISSING_FRAMEWORK ->
          "Install the .NET SDK, so that Ambit sees the whole framework" + which + ".";
      case MISSING_LIBRARY -> "Build or fetch the DLL that is missing" + which + ".";
      case MISSING_FILE -> "Fetch or generate the file that is missing" + which + ".";
      case BROKEN_FILE -> "Mend the build file that cannot be read" + which + ".";
      case UNITY_ENGINE -> "Have Unity write its project files, so that Ambit finds the engine.";
      case NO_PROJECT -> "Add a project file, so that Ambit knows what the code refers to.";
      case GENERATOR, FOREIGN_PROJECT, PUBLICIZER, UNEVALUATED -> "";
    };
  }

  /** Why it was withheld, and what the project lacks that brings that about. */
  public static String why(WithheldRefusal refusal) {
    Cause root = refusal.root();
    return why(refusal.cause()) + (root == null ? "" : " (" + lack(root) + ")");
  }

  private static String why(Withheld.Cause cause) {
    return switch (cause) {
      case EARLIER_ERROR -> "it follows another error, after which the compiler says no more";
      case UNRESOLVED_BASE -> "a base type is not resolved, and may allow it";
      case UNSEEN_PART -> "a part of the type may be generated or missing";
      case LIBRARY_NAMESAKE -> "a library that is not at hand may have the same name";
      case DOUBTFUL_DECLARATION -> "a syntax error or an undecided #if may change the declaration";
      case DOUBTFUL_CODE -> "a syntax error or an undecided #if may change this code";
      case DOUBTFUL_GRANT -> "an InternalsVisibleTo that could not be read may allow it";
      case DOUBTFUL_MEANING -> "another overload, or something else of that name, may be meant";
      case OTHER_CODE -> "the compiler words it with a code that Ambit does not give";
    };
  }

  private static String lack(Cause cause) {
    String kind =
        switch (cause.kind()) {
          case UNRESTORED_PACKAGE -> "a package is not restored";
          case MISSING_FRAMEWORK -> "a framework is not installed";
          case MISSING_LIBRARY -> "a DLL is missing";
          case MISSING_FILE -> "a file is missing";
          case BROKEN_FILE -> "a build file cannot be read";
          case UNITY_ENGINE -> "Unity's DLLs are not found";
          case NO_PROJECT -> "there is no project file";
          case GENERATOR -> "the build may generate code";
          case FOREIGN_PROJECT -> "a project is not in C#";
          case PUBLICIZER -> "the build makes a reference public";
          case UNEVALUATED -> "only running the build would tell";
        };
    return cause.subject().isEmpty() ? kind : kind + ": " + cause.subject();
  }

  public static String why(Unchecked file) {
    return switch (file.reason()) {
      case MARKUP -> "it is markup that Ambit does not read";
      case LEFT_OUT -> "the project around it does not compile it";
      case NOT_BUILT -> "the solution does not build its project in this configuration";
      case UNSURE -> "it hangs on a condition that could not be worked out";
      case UNREADABLE -> "it cannot be read, or is past a limit";
    };
  }
}
