package org.sphalerite.generator.internal.pdf;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Units;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** The entries of a set's .info file or of a member's header, both of which are YAML. */
record Metadata(String name, Map<String, String> entries) {
  Metadata(String name) {
    this(name, Map.of());
  }

  /** Returns these entries, with those of more lines in place of any of the same key. */
  Metadata with(List<String> lines) {
    Map<String, String> merged = new HashMap<>(entries);
    Node document = document(lines);
    if (document instanceof MappingNode map) {
      for (NodeTuple entry : map.getValue()) {
        Node value = entry.getValueNode();
        merged.put(
            scalar(entry.getKeyNode()),
            value instanceof SequenceNode list
                ? list.getValue().stream().map(Metadata::scalar).collect(Collectors.joining(" "))
                : scalar(value));
      }
    } else if (document != null && !scalar(document).isEmpty()) {
      throw error("it must have lines of 'Key: value'");
    }
    return new Metadata(name, merged);
  }

  /** Parses to nodes and no further, so that a file can make no object and load no class. */
  private @Nullable Node document(List<String> lines) {
    LoaderOptions options = new LoaderOptions();
    StreamReader text = new StreamReader(String.join("\n", lines).replace('\t', ' '));
    try {
      Composer composer = new Composer(new ParserImpl(text, options), new Resolver(), options);
      return composer.checkNode() ? composer.getNode() : null;
    } catch (MarkedYAMLException e) {
      throw error("line " + (e.getProblemMark().getLine() + 1) + " is not YAML: " + e.getProblem());
    } catch (YAMLException e) {
      throw error("it is not YAML: " + e.getMessage());
    }
  }

  private static String scalar(Node node) {
    return node instanceof ScalarNode scalar ? scalar.getValue() : "";
  }

  boolean has(String key) {
    return !text(key).isEmpty();
  }

  /** Returns an entry in lower case, or an empty text if it is missing or YAML's null. */
  String text(String key) {
    String text = entries.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT);
    return text.equals("null") || text.equals("~") ? "" : text;
  }

  /** Returns the LHAPDF id of member 0. A set that has none yet may hold any placeholder. */
  OptionalInt setIndex() {
    return Units.isNumber(text("SetIndex"))
        ? OptionalInt.of((int) number("SetIndex", 0))
        : OptionalInt.empty();
  }

  double number(String key, double otherwise) {
    return has(key) ? parse(key, text(key)) : otherwise;
  }

  double[] numbers(String key) {
    return Stream.of(text(key).split("[\\[\\],\\s]+"))
        .filter(word -> !word.isEmpty())
        .mapToDouble(word -> parse(key, word))
        .toArray();
  }

  SettingsException error(String message) {
    return new SettingsException("the description of " + name + ": " + message);
  }

  private double parse(String key, String word) {
    try {
      return Numbers.plain(word);
    } catch (SettingsException e) {
      throw error(key + ": " + e.getMessage());
    }
  }
}
