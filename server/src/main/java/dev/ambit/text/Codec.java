package dev.ambit.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Conversions that lose nothing, where the JDK's would replace what is malformed. */
enum Codec {
  UTF_8,
  UTF_16LE,
  UTF_16BE,
  UTF_32LE,
  UTF_32BE,
  WINDOWS_1252,
  CODE_PAGE;

  /** Bytes 0x80 to 0x9F. As in Windows, the five that are unassigned stand for themselves. */
  private static final String WINDOWS_EXTRAS =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  /** A stray byte in UTF-8 is kept as this plus its value: a lone surrogate, as in PEP 383. */
  private static final int STRAY_BYTE = 0xDC00;

  String decode(byte[] bytes, int from, String name) throws NotTextException {
    return switch (this) {
      case UTF_8 -> decodeUtf8(bytes, from);
      case UTF_16LE, UTF_16BE -> decodeUtf16(bytes, from);
      case WINDOWS_1252 -> decodeWindows(bytes);
      case UTF_32LE, UTF_32BE, CODE_PAGE -> decodeExactly(bytes, from, name);
    };
  }

  byte[] encode(String text, String name) throws NotTextException {
    return switch (this) {
      case UTF_8 -> encodeUtf8(text);
      case UTF_16LE, UTF_16BE -> encodeUtf16(text);
      case WINDOWS_1252 -> encodeWindows(text);
      case UTF_32LE, UTF_32BE, CODE_PAGE -> encodeExactly(text, name);
    };
  }

  private static String decodeUtf8(byte[] bytes, int from) {
    String text = new String(bytes, from, bytes.length - from, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (STRAY_BYTE + (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  private static byte[] encodeUtf8(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(text.length());
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      int stray = text.charAt(i) - STRAY_BYTE;
      boolean paired = i > 0 && Character.isHighSurrogate(text.charAt(i - 1));
      if (stray >= 0x80 && stray <= 0xFF && !paired) {
        out.writeBytes(text.substring(copied, i).getBytes(StandardCharsets.UTF_8));
        out.write(stray);
        copied = i + 1;
      }
    }
    out.writeBytes(text.substring(copied).getBytes(StandardCharsets.UTF_8));
    return out.toByteArray();
  }

  private String decodeUtf16(byte[] bytes, int from) throws NotTextException {
    if (bytes.length % 2 != 0) {
      throw new NotTextException("it starts as UTF-16, but ends in half a character");
    }
    return ByteBuffer.wrap(bytes, from, bytes.length - from)
        .order(order())
        .asCharBuffer()
        .toString();
  }

  private byte[] encodeUtf16(String text) {
    byte[] bytes = new byte[text.length() * 2];
    ByteBuffer.wrap(bytes).order(order()).asCharBuffer().put(text);
    return bytes;
  }

  private ByteOrder order() {
    return this == UTF_16LE ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  private static String decodeWindows(byte[] bytes) {
    char[] chars = new char[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      int b = bytes[i] & 0xFF;
      chars[i] = b >= 0x80 && b < 0xA0 ? WINDOWS_EXTRAS.charAt(b - 0x80) : (char) b;
    }
    return new String(chars);
  }

  private static byte[] encodeWindows(String text) throws NotTextException {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] >= 0x80 && (chars[i] < 0xA0 || chars[i] > 0xFF)) {
        int extra = WINDOWS_EXTRAS.indexOf(chars[i]);
        if (extra < 0) {
          throw cannotHold("Windows-1252");
        }
        chars[i] = (char) (0x80 + extra);
      }
    }
    return new String(chars).getBytes(ISO_8859_1);
  }

  private static String decodeExactly(byte[] bytes, int from, String name) throws NotTextException {
    String text = new String(bytes, from, bytes.length - from, charset(name));
    byte[] again = text.getBytes(charset(name));
    if (!Arrays.equals(again, 0, again.length, bytes, from, bytes.length)) {
      throw new NotTextException("it is not valid " + name);
    }
    return text;
  }

  private static byte[] encodeExactly(String text, String name) throws NotTextException {
    if (!charset(name).newEncoder().canEncode(text)) {
      throw cannotHold(name);
    }
    return text.getBytes(charset(name));
  }

  private static Charset charset(String name) throws NotTextException {

    if (!Charset.isSupported(name)) {
      throw new NotTextException("this Java runtime cannot read " + name);
    }
    return Charset.forName(name);
  }

  private static NotTextException cannotHold(String name) {
    return new NotTextException("the new text has a character that " + name + " cannot hold");
  }
}
