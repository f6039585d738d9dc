package dev.ambit.metadata;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/** A cursor in a signature or an attribute's value (ECMA-335 II.23.2 and II.23.3). */
final class Blob {
  private final byte[] bytes;
  private final int end;
  private int at;

  Blob(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.at = start;
    this.end = end;
  }

  /** The blob that starts here with its length. */
  Blob counted() {
    int length = count();
    return new Blob(bytes, at, at + length);
  }

  int next() {
    if (at >= end) {
      throw MalformedException.damaged();
    }
    return bytes[at++] & 0xFF;
  }

  int peek() {
    int value = next();
    at--;
    return value;
  }

  int compressed() {
    int first = next();
    if (first < 0x80) {
      return first;
    }
    return first < 0xC0
        ? (first & 0x3F) << 8 | next()
        : (first & 0x1F) << 24 | next() << 16 | next() << 8 | next();
  }

  /** A number of items that each take at least a byte. */
  int count() {
    return fitting(compressed());
  }

  /** The length of an array argument. */
  int arrayLength() {
    int length = next() | next() << 8 | next() << 16 | next() << 24;
    return length == -1 ? 0 : fitting(length);
  }

  /** A little-endian integer. */
  BigInteger integer(int size, boolean signed) {
    byte[] digits = new byte[size];
    for (int i = size - 1; i >= 0; i--) {
      digits[i] = (byte) next();
    }
    return signed ? new BigInteger(digits) : new BigInteger(1, digits);
  }

  /** A string argument; empty for null. */
  String string() {
    if (at < end && bytes[at] == -1) {
      at++;
      return "";
    }
    int length = count();
    at += length;
    return new String(bytes, at - length, length, StandardCharsets.UTF_8);
  }

  int remaining() {
    return end - at;
  }

  void skip(int length) {
    at += fitting(length);
  }

  void skipCompressed(int count) {
    for (int i = 0; i < count; i++) {
      var _ = compressed();
    }
  }

  private int fitting(int count) {
    if (count < 0 || count > end - at) {
      throw MalformedException.damaged();
    }
    return count;
  }
}
