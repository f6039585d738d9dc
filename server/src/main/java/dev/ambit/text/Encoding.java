package dev.ambit.text;

import org.jspecify.annotations.Nullable;

/** How a file is saved. Encoding what was decoded gives back the very same bytes. */
public enum Encoding {
  UTF_8(Codec.UTF_8),
  UTF_8_BOM(Codec.UTF_8, 0xEF, 0xBB, 0xBF),
  // Before UTF-16, whose little-endian mark is the start of this one's.
  UTF_32LE_BOM(Codec.UTF_32LE, 0xFF, 0xFE, 0, 0),
  UTF_32BE_BOM(Codec.UTF_32BE, 0, 0, 0xFE, 0xFF),
  UTF_16LE_BOM(Codec.UTF_16LE, 0xFF, 0xFE),
  UTF_16BE_BOM(Codec.UTF_16BE, 0xFE, 0xFF),
  UTF_16LE(Codec.UTF_16LE),
  UTF_16BE(Codec.UTF_16BE),
  /** Stands in for every single-byte code page: they agree on all that C#'s syntax uses. */
  WINDOWS_1252(Codec.WINDOWS_1252),
  SHIFT_JIS(932, "windows-31j"),
  GBK(936, "GBK"),
  // The rest are never guessed: a project must name them.
  CP_437(437, "IBM437"),
  CP_850(850, "IBM850"),
  CP_852(852, "IBM852"),
  CP_866(866, "IBM866"),
  CP_874(874, "x-windows-874"),
  CP_949(949, "x-windows-949"),
  CP_950(950, "x-windows-950"),
  CP_1250(1250, "windows-1250"),
  CP_1251(1251, "windows-1251"),
  CP_1253(1253, "windows-1253"),
  CP_1254(1254, "windows-1254"),
  CP_1255(1255, "windows-1255"),
  CP_1256(1256, "windows-1256"),
  CP_1257(1257, "windows-1257"),
  CP_1258(1258, "windows-1258"),
  CP_20866(20866, "KOI8-R"),
  CP_21866(21866, "KOI8-U"),
  CP_28591(28591, "ISO-8859-1"),
  CP_28592(28592, "ISO-8859-2"),
  CP_28595(28595, "ISO-8859-5"),
  CP_28597(28597, "ISO-8859-7"),
  CP_28599(28599, "ISO-8859-9"),
  CP_28605(28605, "ISO-8859-15"),
  CP_51932(51932, "EUC-JP"),
  CP_51949(51949, "EUC-KR"),
  CP_54936(54936, "GB18030");

  private final Codec codec;
  private final String mark;
  private final int codePage;
  private final String charset;

  Encoding(Codec codec, int... mark) {
    this.codec = codec;
    this.mark = new String(mark, 0, mark.length);
    this.codePage = codec == Codec.WINDOWS_1252 ? 1252 : codec == Codec.UTF_8 ? 65001 : 0;
    this.charset = codec.name().replace('_', '-');
  }

  Encoding(int codePage, String charset) {
    this.codec = Codec.CODE_PAGE;
    this.mark = "";
    this.codePage = codePage;
    this.charset = charset;
  }

  /**
   * The number under which {@link TextFiles#read(java.nio.file.Path, int)} reads a file this way
   * again.
   */
  public int codePage() {
    return codePage;
  }

  static @Nullable Encoding ofCodePage(int codePage) {
    for (Encoding encoding : values()) {
      if (encoding.codePage == codePage) {
        return encoding;
      }
    }
    return null;
  }

  /** The bytes of a file that holds this text, byte order mark included. */
  public byte[] encode(String text) throws NotTextException {
    byte[] body = codec.encode(text, charset);
    byte[] bytes = new byte[mark.length() + body.length];
    for (int i = 0; i < mark.length(); i++) {
      bytes[i] = (byte) mark.charAt(i);
    }
    System.arraycopy(body, 0, bytes, mark.length(), body.length);
    return bytes;
  }

  String decode(byte[] bytes) throws NotTextException {
    return codec.decode(bytes, mark.length(), charset);
  }

  boolean marks(byte[] bytes) {
    if (mark.isEmpty() || bytes.length < mark.length()) {
      return false;
    }
    for (int i = 0; i < mark.length(); i++) {
      if (bytes[i] != (byte) mark.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
