package dev.ambit.project;

import java.util.List;
import java.util.Map;

/**
 * An XML element.
 *
 * @param attributes by lower-case name
 * @param line where its tag opens, from 1
 */
record Xml(String name, Map<String, String> attributes, List<Xml> children, String text, int line) {
  /** The value of an attribute, named in lower case; empty where it is absent. */
  String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  boolean is(String tag) {
    return name.equalsIgnoreCase(tag);
  }
}
