package org.sphalerite.support.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object whose keys keep their order. A value is null, a Boolean, a Number, a Json, a Map, a
 * Source, an Iterable or a double[]; anything else is written as its text. NaN and infinities
 * become null.
 */
public final class Json {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** A value that knows its own JSON. */
  public interface Source {
    Json json();
  }

  private Json() {}

  /** Returns an empty object. */
  public static Json object() {
    return new Json();
  }

  /** Sets a member, and returns this object. */
  public Json put(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  /** Returns a value as indented text that ends in a newline. */
  public static String pretty(@Nullable Object value) {
    StringBuilder out = new StringBuilder();
    write(out, value, "\n");
    return out.append('\n').toString();
  }

  /** Returns a value on one line, with no newline. */
  public static String compact(@Nullable Object value) {
    StringBuilder out = new StringBuilder();
    write(out, value, "");
    return out.toString();
  }

  @Override
  public String toString() {
    return compact(this);
  }

  private static void write(StringBuilder out, @Nullable Object value, String newline) {
    if (value == null || value instanceof Boolean) {
      out.append(value);
    } else if (value instanceof Number number) {
      out.append(Double.isFinite(number.doubleValue()) ? text(number) : "null");
    } else if (value instanceof Json object) {
      writeMembers(out, object.members, newline);
    } else if (value instanceof Source source) {
      write(out, source.json(), newline);
    } else if (value instanceof Map<?, ?> map) {
      writeMembers(out, map, newline);
    } else if (value instanceof double[] numbers) {
      writeItems(out, Arrays.stream(numbers).boxed().toList(), newline);
    } else if (value instanceof Iterable<?> items && !(value instanceof Path)) {
      writeItems(out, items, newline);
    } else {
      quote(out, value.toString());
    }
  }

  private static String text(Number number) {
    return number instanceof Double real ? Decimal.shortest(real) : number.toString();
  }

  private static void writeMembers(StringBuilder out, Map<?, ?> map, String newline) {
    String inner = newline.isEmpty() ? "" : newline + "  ";
    String separator = "";
    out.append('{');
    for (Map.Entry<?, ?> member : map.entrySet()) {
      quote(out.append(separator).append(inner), String.valueOf(member.getKey()));
      write(out.append(newline.isEmpty() ? ":" : ": "), member.getValue(), inner);
      separator = ",";
    }
    out.append(separator.isEmpty() ? "" : newline).append('}');
  }

  private static void writeItems(StringBuilder out, Iterable<?> items, String newline) {
    String inner = newline.isEmpty() ? "" : newline + "  ";
    String separator = "";
    out.append('[');
    for (Object item : items) {
      write(out.append(separator).append(inner), item, inner);
      separator = ",";
    }
    out.append(separator.isEmpty() ? "" : newline).append(']');
  }

  private static void quote(StringBuilder out, String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (c < ' ' || c > '~') {
        out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
