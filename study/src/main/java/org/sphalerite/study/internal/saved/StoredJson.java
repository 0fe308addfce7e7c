package org.sphalerite.study.internal.saved;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * Turns a folder's records into bytes and back, with every bit of every number. The records' fields
 * are thus the folder's format: whoever renames one must migrate the stored folders.
 */
final class StoredJson {
  private static final Gson GSON =
      new GsonBuilder()
          .disableHtmlEscaping()
          .serializeSpecialFloatingPointValues()
          .registerTypeAdapter(Optional.class, new AsList())
          .create();

  private StoredJson() {}

  static byte[] bytes(Record value) {
    return (GSON.toJson(value) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  static <T extends Record> T read(byte[] bytes, Class<T> type) {
    return GSON.fromJson(new String(bytes, StandardCharsets.UTF_8), type);
  }

  /** An optional value is a list of one or none. */
  private static final class AsList
      implements JsonSerializer<Optional<?>>, JsonDeserializer<Optional<?>> {
    @Override
    public JsonElement serialize(Optional<?> value, Type type, JsonSerializationContext json) {
      return json.serialize(value.stream().toList(), List.class);
    }

    @Override
    public Optional<?> deserialize(JsonElement list, Type type, JsonDeserializationContext json) {
      Type item = ((ParameterizedType) type).getActualTypeArguments()[0];
      return list.getAsJsonArray().asList().stream()
          .findFirst()
          .map(value -> json.deserialize(value, item));
    }
  }
}
