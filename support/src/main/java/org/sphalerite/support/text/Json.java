package org.sphalerite.support.text;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.translate.JavaUnicodeEscaper;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object whose keys keep their order, and the one set-up of Gson. A number has its shortest
 * digits, and is null unless it is finite. Text is escaped to ASCII, which reads alike in every
 * locale. A constant such as LOST_EVENTS is "lost-events", a record is an object, and a stream is
 * an array that is never held in memory.
 */
public final class Json {
  private static final Gson PLAIN = new GsonBuilder().disableHtmlEscaping().create();
  private static final Gson GSON =
      PLAIN
          .newBuilder()
          .setPrettyPrinting()
          .serializeNulls()
          .registerTypeAdapter(Double.class, adapter(Json::number))
          .registerTypeAdapter(String.class, adapter(Json::text))
          .registerTypeAdapter(Json.class, adapter(Json::members))
          .registerTypeHierarchyAdapter(Enum.class, adapter(Json::constant))
          .registerTypeHierarchyAdapter(Stream.class, adapter(Json::items))
          .create();

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  private interface Printer<T> {
    void print(JsonWriter out, T value) throws IOException;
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

  /** Returns an object as indented text that ends in a newline. */
  public static String pretty(Json object) {
    return GSON.toJson(object) + "\n";
  }

  /** Writes what {@link #pretty} returns. */
  public void writeTo(Writer out) throws IOException {
    members(GSON.newJsonWriter(out), this);
    out.write('\n');
  }

  private static void number(JsonWriter out, Double value) throws IOException {
    out.jsonValue(Double.isFinite(value) ? Decimal.shortest(value) : null);
  }

  private static void text(JsonWriter out, String text) throws IOException {
    out.jsonValue(JavaUnicodeEscaper.above('~').translate(PLAIN.toJson(text)));
  }

  private static void constant(JsonWriter out, Enum<?> constant) throws IOException {
    out.value(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private static void members(JsonWriter out, Json object) throws IOException {
    GSON.getAdapter(Object.class).write(out, object.members);
  }

  private static void items(JsonWriter out, Stream<?> items) throws IOException {
    out.beginArray();
    for (var each = items.iterator(); each.hasNext(); ) {
      GSON.getAdapter(Object.class).write(out, each.next());
    }
    out.endArray();
  }

  private static <T> TypeAdapter<T> adapter(Printer<T> printer) {
    return new TypeAdapter<T>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        printer.print(out, value);
      }

      @Override
      public T read(JsonReader in) {
        throw new UnsupportedOperationException("this JSON is only written");
      }
    }.nullSafe();
  }
}
