package org.sphalerite.validation.internal.analysis;

import java.util.List;
import org.sphalerite.support.text.TextBuffer;
import org.sphalerite.validation.TableFormat;

/** Collects rows of numbers and truth values, a cell at a time, in forms that pandas reads. */
final class TableWriter {
  /** More than any generator's momenta are good for. */
  private static final int DIGITS = 12;

  /** A number that is further than this share of itself from a whole one keeps a fraction. */
  private static final double LAST_DIGIT = 1e-11;

  private static final byte[] TRUE = TextBuffer.utf8("true");
  private static final byte[] FALSE = TextBuffer.utf8("false");

  /** Room for most cells, with their separators. */
  private static final int CELL_BYTES = 11;

  private final TextBuffer text;
  private final boolean json;
  private final byte[][] keys;
  private int column;

  /** What stands around the cells of every row of one table. */
  static final class Frame {
    private final boolean json;
    private final byte[][] keys;
    private final int rowBytes;

    Frame(TableFormat format, List<String> columns) {
      json = format == TableFormat.JSONL;
      keys = new byte[columns.size()][];
      int bytes = 0;
      for (int i = 0; i < keys.length; i++) {
        keys[i] = TextBuffer.utf8((i > 0 ? ",\"" : "{\"") + columns.get(i) + "\":");
        bytes += CELL_BYTES + (json ? keys[i].length : 0);
      }
      rowBytes = bytes;
    }
  }

  TableWriter(Frame frame, int rows) {
    json = frame.json;
    keys = frame.keys;
    text = new TextBuffer(rows * frame.rowBytes + 4 * CELL_BYTES);
  }

  TableWriter put(long value) {
    next().integer(value);
    return this;
  }

  TableWriter put(boolean value) {
    next().put(value ? TRUE : FALSE);
    return this;
  }

  /** Leaves a cell without a value. */
  TableWriter putUnknown() {
    return put(Double.NaN);
  }

  /** Writes a real number. JSON has no infinity, so there it is null, like a missing value. */
  TableWriter put(double value) {
    if (!Double.isFinite(value)) {
      next().put(json ? "null" : Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf");
    } else if (Math.abs(value - Math.rint(value)) > LAST_DIGIT * Math.abs(value)) {
      next().number(value, DIGITS);
    } else {
      // A point keeps the column's type the same in every file.
      String cell = new TextBuffer(0).number(value, DIGITS).toString();
      next().put(cell).put(cell.contains(".") || cell.contains("e") ? "" : ".0");
    }
    return this;
  }

  /** Writes a number that is whole in any sound event. */
  TableWriter putCount(double value) {
    return value == Math.rint(value) ? put((long) value) : put(value);
  }

  void endRow() {
    if (column != keys.length) {
      throw new IllegalStateException(column + " cells for " + keys.length + " columns");
    }
    (json ? text.put('}') : text).newline();
    column = 0;
  }

  TextBuffer text() {
    return text;
  }

  private TextBuffer next() {
    int place = column++;
    if (json) {
      return text.put(keys[place]);
    }
    return place > 0 ? text.put(',') : text;
  }
}
