package org.dispersa.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dispersa.api.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.comments.CommentType;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;
import org.yaml.snakeyaml.scanner.Scanner;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.CommentToken;

/** A YAML file as nodes of plain text that know their lines. No object is ever built from a tag. */
final class YamlDocument {
  private static final int MOST_BYTES = 2 << 20;
  private static final int MOST_DEPTH = 20;
  private static final int MOST_ALIASES = 50;
  private static final char UNDECODABLE = '\ufffd';

  private final Path file;

  YamlDocument(Path file) {
    this.file = file;
  }

  Node root() {
    String text = text();
    try {
      return compose(text).orElseThrow(() -> new InputException(file, "the study is empty"));
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      throw new InputException(
          file, mark == null ? 1 : mark.getLine() + 1, "this is not valid YAML: " + e.getProblem());
    } catch (ReaderException e) {
      long line = text.substring(0, text.indexOf(e.getCodePoint()) + 1).lines().count();
      throw new InputException(file, line, "this is not a study: it holds a control character");
    } catch (YAMLException e) {
      throw new InputException(
          file,
          "a study may nest "
              + MOST_DEPTH
              + " deep and hold "
              + MOST_ALIASES
              + " aliases: "
              + e.getMessage());
    }
  }

  static Optional<Node> compose(String text) {
    LoaderOptions limits = new LoaderOptions();
    limits.setNestingDepthLimit(MOST_DEPTH);
    limits.setMaxAliasesForCollections(MOST_ALIASES);
    return Optional.ofNullable(
        new Composer(new ParserImpl(new StreamReader(text), limits), new Resolver(), limits)
            .getSingleNode());
  }

  /** The comments of a valid text, each with its #, by line counted from 0. */
  static Map<Integer, String> comments(String text) {
    Map<Integer, String> comments = new HashMap<>();
    Scanner scanner =
        new ScannerImpl(new StreamReader(text), new LoaderOptions().setProcessComments(true));
    while (scanner.checkToken()) {
      if (scanner.getToken() instanceof CommentToken comment
          && comment.getCommentType() != CommentType.BLANK_LINE) {
        comments.put(comment.getStartMark().getLine(), "#" + comment.getValue().stripTrailing());
      }
    }
    return comments;
  }

  String text() {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
    if (bytes.length > MOST_BYTES) {
      throw new InputException(file, "a study may have " + (MOST_BYTES >> 20) + " MB at most");
    }
    // Text pasted from a page or a word processor brings no-break spaces, also as indentation.
    return decode(bytes).replace("\ufeff", "").replace('\u00a0', ' ');
  }

  private String decode(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] == 0 || bytes[0] == (byte) 0xfe)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    if (bytes.length > 1 && (bytes[1] == 0 || bytes[1] == (byte) 0xfe)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    String utf8 = new String(bytes, StandardCharsets.UTF_8);
    int stray = utf8.indexOf(UNDECODABLE);
    if (stray < 0) {
      return utf8;
    }
    if (utf8.chars().anyMatch(letter -> letter > 0x7f && letter != UNDECODABLE)) {
      throw new InputException(
          file,
          utf8.substring(0, stray + 1).lines().count(),
          "this line is not UTF-8, but others are; save the study again as UTF-8");
    }
    return new String(bytes, Charset.forName("windows-1252"));
  }

  /** A mapping's entries by key, in order; none if the node is empty. */
  Map<String, NodeTuple> entries(Node node, String what) {
    Map<String, NodeTuple> entries = new LinkedHashMap<>();
    if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        String key = StudyKeys.spelling(text(entry.getKeyNode(), "a key"));
        if (entries.put(key, entry) != null) {
          throw fault(entry.getKeyNode(), "'" + key + "' is given twice");
        }
      }
    } else if (!isEmpty(node)) {
      throw fault(node, what + " must be lines of 'key: value'");
    }
    return entries;
  }

  /** A list's items, or else the node itself; none if it is empty. */
  static List<Node> items(Node node) {
    return node instanceof SequenceNode list
        ? list.getValue()
        : isEmpty(node) ? List.of() : List.of(node);
  }

  List<String> texts(Node node, String what) {
    return items(node).stream().map(item -> text(item, what)).toList();
  }

  String text(Node node, String what) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw fault(node, what + " must be a plain value; check the indentation");
  }

  private static boolean isEmpty(Node node) {
    return node instanceof ScalarNode && Tag.NULL.equals(node.getTag());
  }

  /** Runs a step, and gives any fault that it finds the line of a node. */
  <T> T at(Node node, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw fault(node, e.getMessage());
    }
  }

  InputException fault(Node node, String message) {
    return new InputException(file, node.getStartMark().getLine() + 1, message);
  }
}
