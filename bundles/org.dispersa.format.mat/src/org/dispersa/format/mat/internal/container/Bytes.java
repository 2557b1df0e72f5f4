package org.dispersa.format.mat.internal.container;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Packed numbers of any total size, on the heap or mapped from a file. Any thread may read them.
 * Reading past the end throws {@link IndexOutOfBoundsException}.
 */
final class Bytes {
  /** One buffer holds less than 2 GB, so a new one starts every so many bytes. */
  static final int PAGE = 1 << 30;

  /** Each buffer reaches this far into the next, so that no number lies in two. */
  static final int OVERLAP = 8;

  private final ByteBuffer[] pages;
  private final long size;

  Bytes(List<ByteBuffer> pages, long size) {
    this.pages = pages.toArray(ByteBuffer[]::new);
    this.size = size;
  }

  static Bytes of(ByteBuffer buffer) {
    return new Bytes(List.of(buffer.slice()), buffer.remaining());
  }

  long size() {
    return size;
  }

  /** The same bytes, read in another order. */
  Bytes in(ByteOrder order) {
    return new Bytes(
        List.of(pages).stream().map(page -> page.duplicate().order(order)).toList(), size);
  }

  /** Its first bytes. */
  Bytes upTo(long end) {
    return new Bytes(List.of(pages), end);
  }

  int integer(long at) {
    return pages[(int) (at / PAGE)].getInt((int) (at % PAGE));
  }

  double number(NumberType type, long at) {
    return type.read(pages[(int) (at / PAGE)], (int) (at % PAGE));
  }

  /** A copy of a stretch. */
  byte[] get(long at, int length) {
    if (at < 0 || length < 0 || at + length > size) {
      throw new IndexOutOfBoundsException(at);
    }
    byte[] copy = new byte[length];
    int first = (int) Math.min(length, PAGE - at % PAGE);
    pages[(int) (at / PAGE)].get((int) (at % PAGE), copy, 0, first);
    if (first < length) {
      pages[(int) (at / PAGE) + 1].get(0, copy, first, length - first);
    }
    return copy;
  }

  /** Writes a stretch. Only the reader that allocated the bytes may do so. */
  void put(long at, byte[] from, int offset, int length) {
    int first = (int) Math.min(length, PAGE - at % PAGE);
    pages[(int) (at / PAGE)].put((int) (at % PAGE), from, offset, first);
    if (first < length) {
      pages[(int) (at / PAGE) + 1].put(0, from, offset + first, length - first);
    }
  }
}
