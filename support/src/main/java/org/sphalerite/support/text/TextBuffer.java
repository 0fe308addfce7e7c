package org.sphalerite.support.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing array of UTF-8 text. A field is a number with one space before it. */
public final class TextBuffer {
  private byte[] bytes;
  private int length;

  /** Creates an empty buffer. */
  public TextBuffer(int capacity) {
    bytes = new byte[capacity];
  }

  /** Returns the number of bytes held. */
  public int length() {
    return length;
  }

  /** Empties the buffer. */
  public void clear() {
    length = 0;
  }

  /** Appends a double, with no space before it. NaN and infinities are refused. */
  public TextBuffer number(double value, int digits) {
    reserve(Decimal.ROOM);
    length = Decimal.write(bytes, length, value, digits);
    return this;
  }

  public TextBuffer integer(long value) {
    reserve(Decimal.ROOM);
    length = Decimal.write(bytes, length, value);
    return this;
  }

  public TextBuffer field(double value, int digits) {
    reserve(1 + Decimal.ROOM);
    bytes[length] = ' ';
    length = Decimal.write(bytes, length + 1, value, digits);
    return this;
  }

  public TextBuffer field(long value) {
    reserve(1 + Decimal.ROOM);
    bytes[length] = ' ';
    length = Decimal.write(bytes, length + 1, value);
    return this;
  }

  public TextBuffer exactField(double value) {
    return field(value, Decimal.EXACT_DIGITS);
  }

  public TextBuffer put(char ascii) {
    reserve(1);
    bytes[length++] = (byte) ascii;
    return this;
  }

  public TextBuffer put(String text) {
    return text.isEmpty() ? this : put(utf8(text));
  }

  public TextBuffer put(byte[] text) {
    reserve(text.length);
    System.arraycopy(text, 0, bytes, length, text.length);
    length += text.length;
    return this;
  }

  public TextBuffer newline() {
    return put('\n');
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, length);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }

  public static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Returns a number as text that reads back exactly. */
  public static String exact(double value) {
    return new TextBuffer(Decimal.ROOM).number(value, Decimal.EXACT_DIGITS).toString();
  }

  private void reserve(int count) {
    if (bytes.length - length < count) {
      bytes = Arrays.copyOf(bytes, length + count + bytes.length / 2);
    }
  }
}
