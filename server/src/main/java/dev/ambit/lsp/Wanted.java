package dev.ambit.lsp;

import java.util.List;

/**
 * The code actions that a request asks for.
 *
 * @param only kinds, each with those below it; empty for all
 * @param automatic whether the editor asks by itself, as it does when the caret moves
 */
record Wanted(List<String> only, boolean automatic) {
  boolean kind(String kind) {
    return only.isEmpty()
        || only.stream().anyMatch(each -> kind.equals(each) || kind.startsWith(each + "."));
  }
}
