package dev.ambit.workspace;

/** What can keep code from being checked. Each is a warning. */
public enum NoticeKind {
  SYNTAX_ERROR("AMB900", "A syntax error"),
  BROKEN_PROJECT("AMB901", "A project that cannot be understood"),
  MISSING_FILE("AMB902", "A file that is missing or cannot be read"),
  UNREADABLE_LIBRARY("AMB903", "A DLL that cannot be read"),
  PAST_LIMIT("AMB904", "A file past the limit of size or nesting"),
  INTERNAL_FAILURE("AMB905", "A failure in Ambit"),
  NOT_IN_PROJECT("AMB906", "A file that its project leaves out");

  private final String code;
  private final String title;

  NoticeKind(String code, String title) {
    this.code = code;
    this.title = title;
  }

  public String code() {
    return code;
  }

  public String title() {
    return title;
  }

  public static boolean isNotice(String code) {
    return code.startsWith("AMB9");
  }
}
