package dev.ambit.text;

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
  SHIFT_JIS(Codec.SHIFT_JIS),
  GBK(Codec.GBK);

  private final Codec codec;
  private final String mark;

  Encoding(Codec codec, int... mark) {
    this.codec = codec;
    this.mark = new String(mark, 0, mark.length);
  }

  /** The bytes of a file that holds this text, byte order mark included. */
  public byte[] encode(String text) throws NotTextException {
    byte[] body = codec.encode(text);
    byte[] bytes = new byte[mark.length() + body.length];
    for (int i = 0; i < mark.length(); i++) {
      bytes[i] = (byte) mark.charAt(i);
    }
    System.arraycopy(body, 0, bytes, mark.length(), body.length);
    return bytes;
  }

  String decode(byte[] bytes) throws NotTextException {
    return codec.decode(bytes, mark.length());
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
