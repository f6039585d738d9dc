package dev.ambit.conformance;

import static org.junit.jupiter.api.extension.ConditionEvaluationResult.disabled;
import static org.junit.jupiter.api.extension.ConditionEvaluationResult.enabled;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Marks a class whose parameterized tests run named samples: cases, fix fixtures or scenarios. With
 * {@code -Dambit.only=PATTERN} it runs just those whose name holds the pattern, and the run fails
 * if no class has one.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(Samples.Filter.class)
public @interface Samples {
  /** A sample's name is its {@code toString()}, which JUnit shows after an index. */
  final class Filter implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      String pattern = System.getProperty("ambit.only", "");
      if (pattern.isEmpty()) {
        return enabled("no filter");
      }
      Search search =
          context
              .getRoot()
              .getStore(ExtensionContext.Namespace.GLOBAL)
              .computeIfAbsent(Search.class, _ -> new Search(pattern), Search.class);
      String id = context.getUniqueId();
      boolean runs =
          id.contains("[test-template-invocation:")
              ? search.takes(context.getDisplayName().replaceFirst("^\\[\\d+] ", ""))
              : !id.contains("[method:");
      return runs ? enabled("asked for") : disabled("not asked for");
    }

    /** JUnit closes it when all classes have run. */
    private static final class Search implements AutoCloseable {
      private final Pattern pattern;
      private boolean found;

      Search(String pattern) {
        this.pattern = Pattern.compile(pattern);
      }

      synchronized boolean takes(String name) {
        boolean matches = pattern.matcher(name).find();
        found |= matches;
        return matches;
      }

      @Override
      public synchronized void close() {
        if (!found) {
          throw new AssertionError("No case, fixture or scenario is named like " + pattern);
        }
      }
    }
  }
}
