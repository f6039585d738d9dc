package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Collects notices and log lines, each once. */
final class Remarks {
  private final Map<String, Notice> notices = new LinkedHashMap<>();
  private final Map<String, String> log = new LinkedHashMap<>();

  void notice(Path file, int line, Notice.Kind kind, String message) {
    notices.putIfAbsent(file + ":" + line + message, new Notice(file, line, kind, message));
  }

  void broken(Path file, BrokenFileException fault) {
    String message = Disk.name(file) + " cannot be read: " + fault.getMessage() + ".";
    notice(file, fault.line(), Notice.Kind.BROKEN_PROJECT, message);
  }

  void log(Path file, int line, String message) {
    log.putIfAbsent(file + message, file + ":" + line + ": " + message);
  }

  void log(String message) {
    log.put(message, message);
  }

  void addAll(Remarks other) {
    notices.putAll(other.notices);
    log.putAll(other.log);
  }

  /** For a project that is read but not reported on: only what is broken stays a notice. */
  void addQuietly(Remarks other) {
    log.putAll(other.log);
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
    return ImmutableList.copyOf(log.values());
  }
}
