package dev.ambit.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.hash.Hashing;
import com.google.common.net.PercentEscaper;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** URIs to paths. Editors spell the same file in many ways, and some do not escape at all. */
final class Uris {
  /** Existing escapes stay as they are. */
  private static final PercentEscaper LENIENT = new PercentEscaper("-._~/%:", false);

  private static final PercentEscaper STRICT = new PercentEscaper("-._~/:", false);

  private static final PercentEscaper LIKE_JAVA = new PercentEscaper("-._~/:!$&'()*+,;=@", false);

  private Uris() {}

  /** Null unless it names a file that this system could have. */
  static @Nullable Path toPath(@Nullable String uri) {
    return toPath(uri, FileSystems.getDefault());
  }

  static @Nullable Path toPath(@Nullable String uri, FileSystem disk) {
    if (uri == null || !uri.regionMatches(true, 0, "file:", 0, 5)) {
      return null;
    }
    String rest = uri.substring(5).replace('\\', '/');
    if (rest.regionMatches(true, 0, "//localhost/", 0, 12)) {
      rest = rest.substring(11);
    } else if (rest.startsWith("///") || (rest.startsWith("//") && hasDrive(rest.substring(1)))) {
      rest = rest.substring(rest.startsWith("///") ? 2 : 1);
    }
    if (hasDrive(rest)) {
      rest =
          "/"
              + Character.toUpperCase(rest.charAt(1))
              + ":"
              + rest.substring(rest.charAt(2) == ':' ? 3 : 5);
    }
    try {
      if (disk.getSeparator().equals("\\")) {
        // Java's own reading refuses hosts that DNS would, such as wsl$ or build_01.
        String name = URLDecoder.decode(escape(rest), UTF_8);
        Path path = disk.getPath(hasDrive(name) ? name.substring(1) + "/" : name);
        return path.isAbsolute() ? path.normalize() : null;
      }
      return Path.of(URI.create((rest.startsWith("//") ? "file:" : "file://") + escape(rest)))
          .normalize();
    } catch (IllegalArgumentException _) {
      return null;
    }
  }

  /** A path for a buffer that is no {@code .cs} file. It does not exist, nor does its folder. */
  static Path standInFor(String uri) {
    // Messages show the file's name, and its folder's as the assembly's.
    String last = uri.replaceFirst("(?s)^.*[/:]", "").replaceFirst("\\.csx?$", "");
    String name = last.matches("\\w[\\w-]{0,60}") ? last : "Untitled";
    Path root = Path.of("").toAbsolutePath().getRoot();
    return root.resolve(".ambit-unsaved")
        .resolve(Hashing.murmur3_128().hashString(uri, UTF_8).toString())
        .resolve(name)
        .resolve(name + ".cs");
  }

  /** A file's URI, begun the way that the editor spells the folder which holds it. */
  static String of(Path file, Map<Path, String> folders) {
    String plain = plain(file);
    for (Map.Entry<Path, String> folder : folders.entrySet()) {
      if (file.startsWith(folder.getKey()) && !file.equals(folder.getKey())) {
        String base = withSlash(plain(folder.getKey()));
        if (plain.regionMatches(true, 0, base, 0, base.length())) {
          return withSlash(folder.getValue()) + plain.substring(base.length());
        }
      }
    }
    return plain;
  }

  private static String plain(Path file) {
    if (!file.getFileSystem().getSeparator().equals("\\")) {
      // Java asks the disk whether it is a folder, but only Java knows the bytes of any other name.
      return CharMatcher.ascii().matchesAllOf(file.toString())
          ? "file://" + LIKE_JAVA.escape(file.toString())
          : file.toUri().toASCIIString();
    }
    String name = STRICT.escape(file.toString().replace('\\', '/'));
    return (name.startsWith("//") ? "file:" : "file:///") + name;
  }

  private static String withSlash(String uri) {
    return uri.endsWith("/") ? uri : uri + "/";
  }

  private static boolean hasDrive(String path) {
    boolean colon = path.startsWith(":", 2) || path.regionMatches(true, 2, "%3A", 0, 3);
    int after = path.startsWith(":", 2) ? 3 : 5;
    return colon
        && path.charAt(0) == '/'
        && Character.isLetter(path.charAt(1))
        && (path.length() == after || path.charAt(after) == '/');
  }

  private static String escape(String path) {
    StringBuilder text = new StringBuilder(LENIENT.escape(path));
    for (int at = text.indexOf("%"); at >= 0; at = text.indexOf("%", at + 1)) {
      if (at + 2 >= text.length()
          || Character.digit(text.charAt(at + 1), 16) < 0
          || Character.digit(text.charAt(at + 2), 16) < 0) {
        text.insert(at + 1, "25");
      }
    }
    return text.toString();
  }
}
