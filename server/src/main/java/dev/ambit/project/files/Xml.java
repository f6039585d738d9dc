package dev.ambit.project.files;

import dev.ambit.text.Span;
import java.util.List;
import java.util.Map;

/**
 * An XML element.
 *
 * @param attributes by lower-case name
 * @param line where its tag opens, from 1
 * @param span from the start of its opening tag to the end of its closing one
 */
public record Xml(
    String name,
    Map<String, String> attributes,
    List<Xml> children,
    String text,
    int line,
    Span span) {
  /** An element that stands in no file. */
  public static Xml implied(String name, Map<String, String> attributes, List<Xml> children) {
    return new Xml(name, attributes, children, "", 1, Span.at(0));
  }

  /** The value of an attribute, named in lower case; empty where it is absent. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  public boolean is(String tag) {
    return name.equalsIgnoreCase(tag);
  }
}
