package org.dispersa.study.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.dispersa.api.data.Values;
import org.eclipse.jdt.annotation.Nullable;

/** A JSON object, with its keys in order. A number that is not finite is stored as null. */
public final class Json {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private final Map<String, Object> members = new LinkedHashMap<>();

  /** Adds text, a number, a flag, {@link Values}, bytes, another object, or a list of these. */
  public Json put(String key, Object value) {
    members.put(key, value);
    return this;
  }

  /** Writes it as UTF-8, with a line for each member and lists of numbers on one line. */
  public void writeTo(OutputStream out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
              .withObjectIndenter(new DefaultIndenter("  ", "\n"))
              .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
      write(json, this);
      json.writeRaw('\n');
    }
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    switch (value) {
      case null -> json.writeNull();
      case Json object -> {
        json.writeStartObject();
        for (Map.Entry<String, Object> member : object.members.entrySet()) {
          json.writeFieldName(member.getKey());
          write(json, member.getValue());
        }
        json.writeEndObject();
      }
      case List<?> list -> {
        json.writeStartArray();
        for (Object item : list) {
          write(json, item);
        }
        json.writeEndArray();
      }
      case Values values when values.stream().allMatch(Double::isFinite) ->
          json.writeArray(values.toArray(), 0, values.size());
      case Values values -> write(json, values.stream().boxed().toList());
      case Double number when !Double.isFinite(number) -> json.writeNull();
      case Double number -> json.writeNumber(number);
      case Integer number -> json.writeNumber(number);
      case Boolean flag -> json.writeBoolean(flag);
      case byte[] bytes -> json.writeBinary(bytes);
      default -> json.writeString(value.toString());
    }
  }

  /** Reads a file that holds one object. */
  public static Json read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = FACTORY.createParser(in)) {
      parser.nextToken();
      return as(Json.class, read(parser), "the file");
    }
  }

  private static Object read(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Json object = new Json();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        object.put(key, read(parser));
      }
      return object;
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Object> list = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        list.add(read(parser));
      }
      return list;
    }
    JsonToken token = parser.currentToken();
    if (token == null || token == JsonToken.VALUE_NULL) {
      return Double.NaN;
    }
    return token.isNumeric()
        ? (Object) parser.getDoubleValue()
        : token.isBoolean() ? (Object) parser.getBooleanValue() : parser.getText();
  }

  private static <T> T as(Class<T> type, @Nullable Object value, String what) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(what + " is missing or of the wrong kind");
    }
    return type.cast(value);
  }

  /** The keys, in order. */
  public Set<String> keys() {
    return Collections.unmodifiableSet(members.keySet());
  }

  /** Whether it has a member. */
  public boolean has(String key) {
    return members.containsKey(key);
  }

  /**
   * A member that was read. This and the like throw IllegalArgumentException if it is not there.
   */
  public String text(String key) {
    return as(String.class, members.get(key), key);
  }

  /** A number; NaN for null. */
  public double number(String key) {
    return as(Double.class, members.get(key), key);
  }

  /** A flag. */
  public boolean flag(String key) {
    return as(Boolean.class, members.get(key), key);
  }

  /** An object. */
  public Json object(String key) {
    return as(Json.class, members.get(key), key);
  }

  /** A list of texts or objects. */
  public <T> List<T> list(String key, Class<T> type) {
    List<T> items = new ArrayList<>();
    for (Object item : (List<?>) as(List.class, members.get(key), key)) {
      items.add(as(type, item, key));
    }
    return items;
  }

  /** The numbers of a list, or of nested lists row by row. */
  public Values values(String key) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    flatten(members.get(key), key, numbers);
    return Values.adopt(numbers.build().toArray());
  }

  private static void flatten(@Nullable Object value, String key, DoubleStream.Builder numbers) {
    if (value instanceof List<?> list) {
      list.forEach(item -> flatten(item, key, numbers));
    } else {
      numbers.add(as(Double.class, value, key));
    }
  }
}
