package dev.ambit.metadata;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/**
 * Finds the metadata in a PE file (ECMA-335 II.25). It is copied, not mapped: a mapping locks the
 * file on Windows, and faults when a build rewrites it elsewhere.
 */
final class PeFile {
  private static final int SECTION_SIZE = 40;
  private static final int CLI_DIRECTORY = 14;
  private static final int MAX_METADATA = 256 << 20;

  private final RandomAccessFile file;
  private final long length;

  private PeFile(RandomAccessFile file) throws IOException {
    this.file = file;
    this.length = file.length();
  }

  static byte[] metadata(Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      return new PeFile(file).findMetadata();
    } catch (IndexOutOfBoundsException _) {
      throw new MalformedException("has damaged headers");
    }
  }

  private byte[] findMetadata() throws IOException {
    if (length == 0) {
      throw new MalformedException("is empty");
    }
    ByteBuffer dos = read(0, (int) Math.min(length, 64));
    if (dos.get(0) != 'M' || (length > 1 && dos.get(1) != 'Z')) {
      throw new MalformedException("is not a DLL");
    }
    require(64);
    long start = unsigned(dos, 60);
    ByteBuffer coff = read(start, 24);
    if (coff.getInt(0) != ('P' | 'E' << 8)) {
      throw new MalformedException("is not a DLL");
    }
    ByteBuffer optional = read(start + 24, coff.getChar(20));
    ByteBuffer sections = read(start + 24 + optional.limit(), coff.getChar(6) * SECTION_SIZE);
    for (int at = 0; at < sections.limit(); at += SECTION_SIZE) {
      require(unsigned(sections, at + 20) + unsigned(sections, at + 16));
    }
    int directory = (optional.getChar(0) == 0x20B ? 112 : 96) + CLI_DIRECTORY * 8;
    if (directory >= optional.limit() || optional.getInt(directory) == 0) {
      throw new MalformedException.NoAssembly("is a native DLL, not a .NET assembly");
    }
    ByteBuffer cli = read(offset(sections, unsigned(optional, directory)), 16);
    if (unsigned(cli, 12) > MAX_METADATA) {
      throw MalformedException.damaged();
    }
    return read(offset(sections, unsigned(cli, 8)), cli.getInt(12)).array();
  }

  private static long offset(ByteBuffer sections, long address) {
    for (int at = 0; at < sections.limit(); at += SECTION_SIZE) {
      long within = address - unsigned(sections, at + 12);
      if (within >= 0 && within < unsigned(sections, at + 16)) {
        return unsigned(sections, at + 20) + within;
      }
    }
    throw new MalformedException("has damaged headers");
  }

  private ByteBuffer read(long offset, int size) throws IOException {
    require(offset + size);
    byte[] bytes = new byte[size];
    file.seek(offset);
    file.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void require(long end) {
    if (end > length) {
      throw new MalformedException("is truncated (it ends after " + length + " bytes)");
    }
  }

  private static long unsigned(ByteBuffer buffer, int at) {
    return Integer.toUnsignedLong(buffer.getInt(at));
  }
}
