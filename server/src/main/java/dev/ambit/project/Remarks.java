package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Collects notices and log lines, each once. */
final class Remarks {
  private final Map<String, Notice> notices = new LinkedHashMap<>();
  private final Set<String> log = new LinkedHashSet<>();

  void notice(Path file, int line, Notice.Kind kind, String message) {
    notices.putIfAbsent(file + ":" + line + message, new Notice(file, line, kind, message));
  }

  void broken(Path file, BrokenFileException fault) {
    String message = Disk.name(file) + " cannot be read: " + fault.getMessage() + ".";
    notice(file, fault.line(), Notice.Kind.BROKEN_PROJECT, message);
  }

  void log(Path file, int line, String message) {
    log.add(file + ":" + line + ": " + message);
  }

  void log(String message) {
    log.add(message);
  }

  void addAll(Remarks other) {
    notices.putAll(other.notices);
    log.addAll(other.log);
  }

  /** For a project that is read but not reported on: only what is broken stays a notice. */
  void addQuietly(Remarks other) {
    log.addAll(other.log);
    for (Notice notice : other.notices.values()) {
      if (notice.kind() == Notice.Kind.BROKEN_PROJECT) {
        notice(notice.file(), notice.line(), notice.kind(), notice.message());
      } else {
        log(notice.file(), notice.line(), notice.message());
      }
    }
  }

  ImmutableList<Notice> notices() {
    return ImmutableList.copyOf(notices.values());
  }

  ImmutableList<String> lines() {
    return ImmutableList.copyOf(log);
  }
}
