package dev.ambit.project.draft;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.Notice;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Collects notices and log lines, each once. */
public final class Remarks {
  private final Map<String, Notice> notices = new LinkedHashMap<>();
  private final Map<String, String> log = new LinkedHashMap<>();

  public void notice(Path file, int line, Notice.Kind kind, String message) {
    notices.putIfAbsent(file + ":" + line + message, new Notice(file, line, kind, message));
  }

  public void broken(Path file, BrokenFileException fault) {
    String message = Disk.name(file) + " cannot be read: " + fault.getMessage() + ".";
    notice(file, fault.line(), Notice.Kind.BROKEN_PROJECT, message);
  }

  public void log(Path file, int line, String message) {
    log.putIfAbsent(file + message, file + ":" + line + ": " + message);
  }

  public void log(String message) {
    log.put(message, message);
  }

  public void addAll(Remarks other) {
    notices.putAll(other.notices);
    log.putAll(other.log);
  }

  /** For a project that is read but not reported on: only what is broken stays a notice. */
  public void addQuietly(Remarks other) {
    log.putAll(other.log);
    for (Notice notice : other.notices.values()) {
      if (notice.kind() == Notice.Kind.BROKEN_PROJECT) {
        notice(notice.file(), notice.line(), notice.kind(), notice.message());
      } else {
        log(notice.file(), notice.line(), notice.message());
      }
    }
  }

  public ImmutableList<Notice> notices() {
    return ImmutableList.copyOf(notices.values());
  }

  public ImmutableList<String> lines() {
    return ImmutableList.copyOf(log.values());
  }
}
