package org.dispersa.report.page;

import java.util.ArrayList;
import java.util.List;

/** Markup. Strings enter it only as escaped text, so users' text cannot become an element. */
public final class Html {
  /** No markup. */
  public static final Html NONE = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** Plain text. */
  public static Html text(String text) {
    return new Html(escape(text));
  }

  /** Pieces one after another. */
  public static Html join(List<Html> pieces) {
    StringBuilder joined = new StringBuilder();
    for (Html piece : pieces) {
      joined.append(piece.markup);
    }
    return new Html(joined.toString());
  }

  /** An element that holds plain text. The tag, with any {@code .class}, is the caller's own. */
  public static Html element(String tag, String text) {
    return element(tag, text(text));
  }

  /** An element that holds others. */
  public static Html element(String tag, Html... children) {
    return element(tag, List.of(children));
  }

  /** An element that holds others. */
  public static Html element(String tag, List<Html> children) {
    int dot = tag.indexOf('.');
    String name = dot < 0 ? tag : tag.substring(0, dot);
    Html element = new Html("<" + name + ">" + join(children).markup + "</" + name + ">");
    return dot < 0 ? element : element.with("class", tag.substring(dot + 1).replace('.', ' '));
  }

  /** This element with one more attribute. */
  public Html with(String attribute, String value) {
    int end = markup.indexOf('>');
    return new Html(
        markup.substring(0, end)
            + " "
            + attribute
            + "=\""
            + escape(value)
            + "\""
            + markup.substring(end));
  }

  /** A table that scrolls when it is long or wide. */
  public static Html table(List<String> heads, List<Html> rows) {
    List<Html> cells = new ArrayList<>();
    for (String head : heads) {
      cells.add(element("th", head));
    }
    return element(
        "div.table",
        element("table", element("thead", element("tr", cells)), element("tbody", rows)));
  }

  /** A table's row of plain text. */
  public static Html row(String... texts) {
    List<Html> cells = new ArrayList<>();
    for (String text : texts) {
      cells.add(element("td", text));
    }
    return element("tr", cells);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** The markup. */
  @Override
  public String toString() {
    return markup;
  }
}
