package org.dispersa.plugins;

import java.util.List;

/**
 * What is installed and removed as one: a feature or a bundle, with the libraries that it brings.
 *
 * @param id the feature's id or the bundle's symbolic name
 * @param source the site or jar that it came from
 */
public record Plugin(String id, String name, String version, String source, List<Part> parts) {
  /** One bundle of a plug-in. */
  public record Part(String symbolicName, String version, Signature signature) {}

  /** Copies the parts. */
  public Plugin {
    parts = List.copyOf(parts);
  }

  /** The trust in its least trusted bundle. */
  public Signature.Trust trust() {
    return parts.stream()
        .map(part -> part.signature().trust())
        .sorted()
        .findFirst()
        .orElse(Signature.Trust.UNSIGNED);
  }

  /** One line for the plug-in, and an indented one for each bundle with its signature. */
  public String describe() {
    StringBuilder text = new StringBuilder(id + " " + version);
    text.append(name.equals(id) ? "" : " (" + name + ")").append(", from ").append(source);
    for (Part part : parts) {
      text.append("\n  ").append(part.symbolicName()).append(' ').append(part.version());
      text.append(": ").append(part.signature().describe());
    }
    return text.toString();
  }
}
