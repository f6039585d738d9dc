package dev.ambit.metadata;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * One version of a DLL on disk. Opening it keeps only an index of names; the metadata is read again
 * when a name is found, which for most of a project's DLLs is never.
 */
final class Dll {
  private static final int NESTED = 2;
  private static final int SEALED = 0x100;

  private final Path path;
  private final BasicFileAttributes stamp;
  private final long checksum;
  private final String name;
  private final String key;
  private final long version;
  private final List<String> references = new ArrayList<>();
  private final Set<String> namespaces = new HashSet<>();
  private final NameIndex types;
  private final NameIndex extensionHosts;
  private final NameIndex forwarders;
  private volatile @Nullable Metadata metadata;
  private volatile boolean lost;

  Dll(Path path, BasicFileAttributes stamp) throws IOException {
    byte[] bytes = PeFile.metadata(path);
    Metadata read = new Metadata(bytes);
    if (read.count(Table.ASSEMBLY) == 0) {
      throw new MalformedException.NoAssembly("is a module, not a .NET assembly");
    }
    this.path = path;
    this.stamp = stamp;
    this.checksum = checksum(bytes);
    this.name = read.string(Column.ASSEMBLY_NAME, 1);
    this.key = name.toLowerCase(Locale.ROOT);
    this.version = versionOf(read);
    for (int row = 1; row <= read.count(Table.ASSEMBLY_REF); row++) {
      references.add(read.string(Column.REFERENCE_NAME, row).toLowerCase(Locale.ROOT));
    }
    NameIndex.Builder declared = new NameIndex.Builder();
    NameIndex.Builder extending = new NameIndex.Builder();
    indexTypes(read, declared, extending);
    this.types = declared.build();
    this.extensionHosts = extending.build();
    this.forwarders = indexForwarders(read);
  }

  String name() {
    return name;
  }

  /** The name as references match it, which is without regard to case. */
  String key() {
    return key;
  }

  boolean isNewerThan(Dll other) {
    return Long.compareUnsigned(version, other.version) > 0;
  }

  /** The {@link #key} of each assembly that it refers to, in the order of their rows. */
  List<String> references() {
    return references;
  }

  /** Whether it has a type in that namespace or below it. */
  boolean hasNamespace(String namespace) {
    return namespaces.contains(namespace);
  }

  NameIndex types() {
    return types;
  }

  /** The types by the names of the extension members that they may hold. */
  NameIndex extensionHosts() {
    return extensionHosts;
  }

  NameIndex forwarders() {
    return forwarders;
  }

  /** Whether the file was rewritten or removed before its metadata was needed. */
  boolean isLost() {
    return lost;
  }

  boolean isCurrent(BasicFileAttributes now) {
    return !lost
        && now.size() == stamp.size()
        && now.lastModifiedTime().equals(stamp.lastModifiedTime())
        && Objects.equals(now.fileKey(), stamp.fileKey());
  }

  /** Throws {@link MalformedException} if it {@link #isLost}. */
  Metadata metadata() {
    Metadata result = metadata;
    return result != null ? result : reread();
  }

  private synchronized Metadata reread() {
    Metadata result = metadata;
    if (result == null && !lost) {
      result = unchangedMetadata();
      metadata = result;
      lost = result == null;
    }
    if (result == null) {
      throw new MalformedException("changed on disk");
    }
    return result;
  }

  private @Nullable Metadata unchangedMetadata() {
    try {
      byte[] bytes = PeFile.metadata(path);
      return checksum(bytes) == checksum ? new Metadata(bytes) : null;
    } catch (IOException | MalformedException _) {
      return null;
    }
  }

  private void indexTypes(Metadata read, NameIndex.Builder declared, NameIndex.Builder extending) {
    int lastIndex = -1;
    String namespace = "";
    for (int row = 2; row <= read.count(Table.TYPE_DEF); row++) {
      int flags = read.get(Column.TYPE_FLAGS, row);
      if ((flags & 7) >= NESTED) {
        continue;
      }
      if (read.get(Column.TYPE_NAMESPACE, row) != lastIndex) {
        lastIndex = read.get(Column.TYPE_NAMESPACE, row);
        namespace = read.string(Column.TYPE_NAMESPACE, row);
        addWithParents(namespace);
      }
      declared.add(read.hash(namespace.hashCode(), Column.TYPE_NAME, row), row);
      if ((flags & SEALED) != 0
          && new CustomAttributes(read, Table.TYPE_DEF, row).has("ExtensionAttribute")) {
        indexExtensions(read, namespace, row, extending);
      }
    }
  }

  /** Each member of an extension block is implemented by a method of the class around it. */
  private static void indexExtensions(
      Metadata read, String namespace, int type, NameIndex.Builder extending) {
    Metadata.Rows methods = read.list(Column.TYPE_METHODS, type, Table.METHOD);
    for (int method = methods.start(); method < methods.end(); method++) {
      extending.add(read.hash(namespace.hashCode(), Column.METHOD_NAME, method), type);
      if (read.startsWith(Column.METHOD_NAME, method, "get_")
          || read.startsWith(Column.METHOD_NAME, method, "set_")) {
        extending.add(
            NameIndex.hash(namespace, read.string(Column.METHOD_NAME, method).substring(4)), type);
      } else if (read.startsWith(Column.METHOD_NAME, method, "op_")) {
        extending.add(
            NameIndex.hash(
                namespace, CompiledNames.operator(read.string(Column.METHOD_NAME, method))),
            type);
      }
    }
  }

  private void addWithParents(String namespace) {
    String rest = namespace;
    while (namespaces.add(rest) && rest.indexOf('.') >= 0) {
      rest = rest.substring(0, rest.lastIndexOf('.'));
    }
  }

  private static NameIndex indexForwarders(Metadata read) {
    NameIndex.Builder index = new NameIndex.Builder();
    for (int row = 1; row <= read.count(Table.EXPORTED_TYPE); row++) {
      if (Coded.IMPLEMENTATION.table(read.get(Column.EXPORT_TARGET, row)) == Table.ASSEMBLY_REF) {
        index.add(
            read.hash(
                read.string(Column.EXPORT_NAMESPACE, row).hashCode(), Column.EXPORT_NAME, row),
            row);
      }
    }
    return index.build();
  }

  private static long versionOf(Metadata read) {
    return (long) read.get(Column.VERSION_MAJOR, 1) << 48
        | (long) read.get(Column.VERSION_MINOR, 1) << 32
        | (long) read.get(Column.VERSION_BUILD, 1) << 16
        | read.get(Column.VERSION_REVISION, 1);
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }
}
