package org.sphalerite.validation.internal.graph;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A fixed list of particle indices or colour tags, which {@link #at} reads without boxing. */
public final class Ints extends AbstractList<Integer> implements RandomAccess {
  static final Ints NONE = new Ints(new int[0], 0, 0);

  private final int[] values;
  private final int from;
  private final int size;

  /** Views a part of an array, which must not change any more. */
  Ints(int[] values, int from, int size) {
    this.values = values;
    this.from = from;
    this.size = size;
  }

  /** Returns a list itself if it is of this class, and otherwise a copy. */
  static Ints from(List<Integer> list) {
    if (list instanceof Ints same) {
      return same;
    }
    int[] values = new int[list.size()];
    Arrays.setAll(values, list::get);
    return new Ints(values, 0, values.length);
  }

  /** Returns an element. */
  public int at(int index) {
    return values[from + Objects.checkIndex(index, size)];
  }

  @Override
  public Integer get(int index) {
    return at(index);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  /** Collects a list of unknown length. */
  static final class Builder {
    private int[] values;
    private int size;

    Builder(int expected) {
      values = new int[Math.max(1, expected)];
    }

    void add(int value) {
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
      }
      values[size++] = value;
    }

    int at(int index) {
      return values[index];
    }

    int size() {
      return size;
    }

    /** Takes out the first element of a value, and tells whether there was one. */
    boolean remove(int value) {
      for (int i = 0; i < size; i++) {
        if (values[i] == value) {
          System.arraycopy(values, i + 1, values, i, --size - i);
          return true;
        }
      }
      return false;
    }

    Ints build() {
      return new Ints(values, 0, size);
    }
  }
}
