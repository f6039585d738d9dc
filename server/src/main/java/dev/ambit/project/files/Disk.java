package dev.ambit.project.files;

import dev.ambit.text.NotTextException;
import dev.ambit.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One load's view of the file system. It forgives Windows separators and wrong letter case, reads
 * everything once, prefers overlays, and remembers which files the result depends on.
 */
public final class Disk {
  private static final int MAX_BYTES = 64 << 20;

  private final Map<Path, String> overlays = new HashMap<>();
  private final Map<Path, Listing> listings = new HashMap<>();
  private final Map<Path, List<Path>> trees = new HashMap<>();
  private final Map<Path, List<Path>> others = new HashMap<>();
  private final Map<Path, Map<String, Path>> located = new HashMap<>();
  private final Map<Path, Xml> documents = new HashMap<>();
  private final Map<Path, Path> identities = new HashMap<>();
  private final Map<String, List<Path>> matches = new HashMap<>();
  private final Map<Path, String> texts = new HashMap<>();
  private final Set<Path> unreadable = new LinkedHashSet<>();
  private final Set<Path> inputs = new LinkedHashSet<>();

  public Disk(Map<Path, String> overlays) {
    for (Map.Entry<Path, String> overlay : overlays.entrySet()) {
      this.overlays.put(overlay.getKey().toAbsolutePath().normalize(), overlay.getValue());
    }
  }

  /** A path with forward slashes. Accents survive even where the locale is plain ASCII. */
  public static String text(Path path) {
    String text = path.toString();
    if (text.indexOf('\uFFFD') >= 0) {
      String decoded = path.toUri().getPath();
      return decoded.endsWith("/") ? decoded.substring(0, decoded.length() - 1) : decoded;
    }
    return File.separatorChar == '/' ? text : text.replace('\\', '/');
  }

  public static String name(Path path) {
    String text = text(path);
    return text.substring(text.lastIndexOf('/') + 1);
  }

  /** The name without its extension. */
  public static String stem(Path path) {
    String name = name(path);
    return name.indexOf('.') < 0 ? name : name.substring(0, name.lastIndexOf('.'));
  }

  public static Path parent(Path path) {
    Path parent = path.getParent();
    return parent == null ? path : parent;
  }

  public static boolean has(Path path, String extension) {
    return Strings.endsWith(path.toString(), extension);
  }

  /** Whether it is a Razor or XAML file. */
  public static boolean isMarkup(Path file) {
    return has(file, ".razor") || has(file, ".cshtml") || has(file, ".xaml") || has(file, ".axaml");
  }

  /** Whether a build may write C# from it: markup, or a protobuf file. */
  public static boolean isTranslated(Path file) {
    return isMarkup(file) || has(file, ".proto");
  }

  public static boolean isUnder(Set<Path> folders, Path file) {
    for (Path folder = file.getParent();
        folder != null && !folders.isEmpty();
        folder = folder.getParent()) {
      if (folders.contains(folder)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a folder of this name is never searched for source. */
  public static boolean isSkipped(String name) {
    return name.startsWith(".")
        || name.equals("bin")
        || name.equals("obj")
        || name.equals("node_modules");
  }

  /** The path that a project file means by some text, spelled as on disk as far as it exists. */
  public Path locate(Path base, String written) {
    Map<String, Path> known = located.get(base);
    if (known == null) {
      known = new HashMap<>();
      located.put(base, known);
    }
    Path path = known.get(written);
    if (path == null) {
      path = find(base, written);
      known.put(written, path);
    }
    return path;
  }

  private Path find(Path base, String written) {
    String text = written.replace('\\', '/');
    int root = rootLength(text);
    Path path = root == 0 ? base : append(base, text.substring(0, root));
    for (String segment : Strings.split(text.substring(root), "/")) {
      if (segment.equals("..")) {
        path = parent(path);
      } else if (!segment.equals(".")) {
        Path found = list(path).find(segment);
        path = found != null ? found : append(path, segment);
      }
    }
    return path;
  }

  private static int rootLength(String text) {
    if (File.separatorChar == '\\' && text.startsWith("//")) {
      int share = text.indexOf('/', text.indexOf('/', 2) + 1);
      return share < 0 ? text.length() : share;
    }
    if (text.startsWith("/")) {
      return 1;
    }
    return text.startsWith(":/", 1) ? 3 : 0;
  }

  private static Path append(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException _) {
      return folder.resolve(name.replaceAll("[^\\w. -]", "_"));
    }
  }

  public boolean exists(Path path) {
    return path.getParent() == null || list(parent(path)).find(name(path)) != null;
  }

  /** Like {@link #exists}, for a file whose coming or going changes the result. */
  public boolean probe(Path path) {
    inputs.add(path);
    return exists(path);
  }

  /** The nearest file of that name in a folder or above it. */
  public @Nullable Path above(Path start, String name) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      Path candidate = locate(folder, name);
      if (probe(candidate)) {
        return candidate;
      }
    }
    return null;
  }

  public Listing list(Path folder) {
    Listing listing = listings.get(folder);
    if (listing == null) {
      listing = new Listing(folder, overlays.keySet());
      listings.put(folder, listing);
    }
    return listing;
  }

  /** Every file under a folder, but for build output and hidden folders, {@link #inBuildOrder}. */
  public List<Path> tree(Path root) {
    List<Path> files = trees.get(root);
    if (files == null) {
      files = new ArrayList<>();
      walk(root, new ArrayList<>(List.of(identity(root))), files);
      files = inBuildOrder(files);
      trees.put(root, files);
    }
    return files;
  }

  /** The folders under this one that a {@link #tree} has had to leave out. */
  public List<Path> unreadableIn(Path root) {
    List<Path> found = new ArrayList<>();
    for (Path folder : unreadable) {
      if (folder.startsWith(root)) {
        found.add(folder);
      }
    }
    return found;
  }

  /** As MSBuild orders what a wildcard finds: by the whole path, in upper case. */
  public static List<Path> inBuildOrder(List<Path> files) {
    Map<String, Path> sorted = new TreeMap<>();
    for (Path file : files) {
      String text = text(file);
      sorted.put(text.toUpperCase(Locale.ROOT) + '\0' + text, file);
    }
    return new ArrayList<>(sorted.values());
  }

  /** The {@link #tree}, but for its {@code .cs} files. */
  public List<Path> treeWithoutSources(Path root) {
    List<Path> files = others.get(root);
    if (files == null) {
      files = new ArrayList<>();
      for (Path file : tree(root)) {
        if (!has(file, ".cs")) {
          files.add(file);
        }
      }
      others.put(root, files);
    }
    return files;
  }

  private void walk(Path folder, List<Path> entered, List<Path> files) {
    Listing listing = list(folder);
    if (listing.isUnreadable()) {
      unreadable.add(folder);
    }
    files.addAll(listing.files());
    for (Path child : listing.folders()) {
      if (!isOutput(listing, name(child)) && (!listing.isLink(child) || enter(child, entered))) {
        walk(child, entered, files);
      }
    }
  }

  private static boolean isOutput(Listing parent, String name) {
    if (isSkipped(name)) {
      return true;
    }
    if (name.equalsIgnoreCase("bin") || name.equalsIgnoreCase("obj")) {
      return !parent.filesEnding(".csproj").isEmpty();
    }
    return (name.equals("Library") || name.equals("Temp"))
        && parent.find("ProjectSettings") != null;
  }

  /** A link is followed unless it leads into, or above, a tree that is walked anyway. */
  private boolean enter(Path link, List<Path> entered) {
    Path target = identity(link);
    for (Path other : entered) {
      if (target.startsWith(other) || other.startsWith(target)) {
        return false;
      }
    }
    return entered.add(target);
  }

  /** The same for all paths that links make of one file. */
  public Path identity(Path path) {
    Path real = identities.get(path);
    if (real == null) {
      try {
        real = path.toRealPath();
      } catch (IOException _) {
        real = path;
      }
      identities.put(path, real);
    }
    return real;
  }

  /** For each of these files that is one with another of them, through a link, all its names. */
  public Map<Path, List<Path>> sameFiles(Collection<Path> files) {
    Map<Object, Path> first = new HashMap<>();
    Map<Path, List<Path>> names = new HashMap<>();
    for (Path file : files) {
      Listing listing = list(parent(file));
      Object key = listing.keyOf(file);
      key =
          key != null
              ? key
              : listing.isLink(file)
                  ? identity(file)
                  : identity(parent(file)).resolve(file.getFileName());
      Path other = first.putIfAbsent(key, file);
      if (other != null) {
        List<Path> all = names.getOrDefault(other, new ArrayList<>(List.of(other)));
        all.add(file);
        Collections.sort(all);
        names.put(other, all);
        names.put(file, all);
      }
    }
    return names;
  }

  /** The files that match a glob and none of the exceptions. Every target asks for the same. */
  public List<Path> matching(Glob glob, GlobSet exceptions) {
    String key = glob + "\n" + exceptions;
    List<Path> found = matches.get(key);
    if (found == null) {
      found = new ArrayList<>();
      for (Path file : glob.expand(this)) {
        if (!exceptions.matches(file)) {
          found.add(file);
        }
      }
      matches.put(key, found);
    }
    return found;
  }

  /**
   * The text of a small file that many projects ask for; empty where it is absent or is not text.
   */
  public String optionalText(Path file) {
    String text = texts.get(file);
    if (text == null) {
      try {
        text = probe(file) ? read(file) : "";
      } catch (BrokenFileException _) {
        text = "";
      }
      texts.put(file, text);
    }
    return text;
  }

  public String read(Path file) throws BrokenFileException {
    inputs.add(file);
    return peek(file);
  }

  /** Like {@link #read}, for a source file, which changes too often to call for a new load. */
  public String peek(Path file) throws BrokenFileException {
    String overlay = overlays.get(file);
    if (overlay != null) {
      return overlay;
    }
    try {
      if (!Files.isRegularFile(file)) {
        throw new BrokenFileException(1, "it is not a file");
      }
      if (Files.size(file) > MAX_BYTES) {
        throw new BrokenFileException(1, "it is larger than " + (MAX_BYTES >> 20) + " MB");
      }
      return TextFiles.read(file).content();
    } catch (NotTextException e) {
      throw new BrokenFileException(1, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new BrokenFileException(1, "it could not be opened");
    }
  }

  /** The root element of an XML file, which must have that tag. */
  public Xml xml(Path file, String tag) throws BrokenFileException {
    Xml root = documents.get(file);
    if (root == null) {
      root = XmlReader.read(read(file));
      documents.put(file, root);
    }
    if (!root.is(tag)) {
      throw new BrokenFileException(
          root.line(), "it starts with <" + root.name() + ">, not <" + tag + ">");
    }
    return root;
  }

  public Set<Path> inputs() {
    return inputs;
  }
}
