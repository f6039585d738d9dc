package dev.ambit.project.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A path with {@code *}, {@code ?} and {@code **} in it, or with none. Letter case is ignored. */
public final class Glob {
  private final Path root;
  private final String rootText;
  private final List<String> segments;

  private Glob(Path root, List<String> segments) {
    this.root = root;
    this.rootText = Disk.text(root);
    this.segments = segments;
  }

  /** Reads a pattern in which MSBuild's escapes still stand. */
  public static Glob parse(Disk disk, Path base, String pattern) {
    String text = pattern.replace('\\', '/');
    int star = text.indexOf('*');
    int query = text.indexOf('?');
    int wild = star < 0 || (query >= 0 && query < star) ? query : star;
    int fixed = wild < 0 ? text.length() : text.lastIndexOf('/', wild) + 1;
    Path root = disk.locate(base, Strings.unescape(text.substring(0, fixed)));
    return new Glob(
        root, wild < 0 ? List.of() : Strings.split(Strings.unescape(text.substring(fixed)), "/"));
  }

  /** Matches that path alone. */
  public static Glob of(Path path) {
    return new Glob(path, List.of());
  }

  /** The part before any wildcard. */
  public Path root() {
    return root;
  }

  public boolean isLiteral() {
    return segments.isEmpty();
  }

  /** What {@code $(Unset)/**} comes to. Nobody means it. */
  public boolean spansTheDisk() {
    return root.getParent() == null && segments.size() > 0;
  }

  /** The files that match. A literal gives its path whether or not that exists. */
  public List<Path> expand(Disk disk) {
    if (isLiteral()) {
      return List.of(root);
    }
    boolean flat = segments.size() == 1 && !segments.getFirst().equals("**");
    String last = segments.getLast();
    boolean bySuffix =
        (flat || (segments.size() == 2 && segments.getFirst().equals("**")))
            && last.lastIndexOf('*') == 0
            && last.indexOf('?') < 0;
    String suffix = last.substring(1);
    List<Path> found = new ArrayList<>();
    for (Path file : flat ? Disk.inBuildOrder(disk.list(root).files()) : disk.tree(root)) {
      if (bySuffix ? Disk.has(file, suffix) : matches(file)) {
        found.add(file);
      }
    }
    return List.copyOf(found);
  }

  boolean matches(Path path) {
    String text = Disk.text(path);
    if (isLiteral()) {
      return text.equalsIgnoreCase(rootText);
    }
    return isBelowRoot(text)
        && mayEndSo(text)
        && matches(Strings.split(text.substring(rootText.length()), "/"));
  }

  /** Most patterns end in an extension, which settles most paths without taking them apart. */
  private boolean mayEndSo(String text) {
    String last = segments.getLast();
    int fixed = Math.max(last.lastIndexOf('*'), last.lastIndexOf('?')) + 1;
    return text.regionMatches(
        true, text.length() - last.length() + fixed, last, fixed, last.length() - fixed);
  }

  /** Whether {@link #expand} would give this path, were the file there. */
  public boolean wouldFind(Path path) {
    if (!matches(path)) {
      return false;
    }
    List<String> names = Strings.split(Disk.text(path).substring(rootText.length()), "/");
    for (int i = 0; i < names.size() - 1; i++) {
      if (Disk.isSkipped(names.get(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return rootText + "/" + String.join("/", segments);
  }

  private boolean isBelowRoot(String text) {
    return Strings.startsWith(text, rootText)
        && (rootText.endsWith("/") || text.startsWith("/", rootText.length()));
  }

  /** Only the last {@code **} is ever retried, so no pattern takes exponential time. */
  private boolean matches(List<String> names) {
    int segment = 0;
    int name = 0;
    int star = -1;
    int resume = 0;
    while (name < names.size()) {
      if (segment < segments.size() && segments.get(segment).equals("**")) {
        star = segment++;
        resume = name;
      } else if (segment < segments.size() && matchesName(segments.get(segment), names.get(name))) {
        segment++;
        name++;
      } else if (star >= 0) {
        segment = star + 1;
        name = ++resume;
      } else {
        return false;
      }
    }
    return segment == segments.size();
  }

  static boolean matchesName(String pattern, String name) {
    int p = 0;
    int n = 0;
    int star = -1;
    int resume = 0;
    while (n < name.length()) {
      if (pattern.startsWith("*", p)) {
        star = p++;
        resume = n;
      } else if (pattern.startsWith("?", p) || pattern.regionMatches(true, p, name, n, 1)) {
        p++;
        n++;
      } else if (star >= 0) {
        p = star + 1;
        n = ++resume;
      } else {
        return false;
      }
    }
    while (pattern.startsWith("*", p)) {
      p++;
    }
    return p == pattern.length();
  }
}
