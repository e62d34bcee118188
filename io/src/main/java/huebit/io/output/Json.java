package huebit.io.output;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import huebit.io.BadInputException;
import huebit.io.text.TextReader;
import java.nio.file.Path;

/** JSON with snake_case keys and the same bytes on every platform and Java version. */
public final class Json {
  private static final int MAX_LENGTH = 1 << 25;
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .build();

  private Json() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** A record, map, list or node as a tree. */
  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  /** A record, map, list or node as indented text with a final newline. */
  public static String text(Object value) {
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
    return text(MAPPER.writer(printer), value) + "\n";
  }

  private static String text(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("cannot be written as JSON: " + value.getClass(), e);
    }
  }

  /** The same on one line, without a newline. */
  public static String line(Object value) {
    return text(MAPPER.writer(), value);
  }

  /** Reads a file as a record, whose every component must be there, or as a {@link JsonNode}. */
  public static <T> T read(Path file, Class<T> type) {
    try (TextReader reader = TextReader.open(file)) {
      T value = MAPPER.readValue(reader.readAll(MAX_LENGTH, "32 MB"), type);
      if (value == null) {
        throw BadInputException.in(file, "not the JSON that huebit wrote: it holds only null");
      }
      return value;
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw BadInputException.at(
          file,
          place == null ? 1 : Math.max(1, place.getLineNr()),
          "not the JSON that huebit wrote: " + e.getOriginalMessage());
    }
  }
}
