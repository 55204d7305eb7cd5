package pixrom.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A tag of a project file or a schematic. Those are flat, and are often left ill-formed by a merge,
 * so they are read as a row of tags. No entity or other file is ever fetched.
 *
 * @param name with its slash, if it closes an element
 * @param text what follows it, up to the next tag
 */
public record XmlTag(String name, Map<String, String> attributes, String text, int offset) {
  private static final Pattern TAG = Pattern.compile("<(/?\\w++)([^<>]*+)>([^<]*+)");
  private static final Pattern ATTRIBUTE = Pattern.compile("\\b(\\w++)\\s*+=\\s*+\"([^\"]*+)\"");

  public static List<XmlTag> all(String xml) {
    List<XmlTag> tags = new ArrayList<>();
    for (Matcher tag = TAG.matcher(xml); tag.find(); ) {
      Map<String, String> attributes = new HashMap<>();
      ATTRIBUTE
          .matcher(tag.group(2))
          .results()
          .forEach(each -> attributes.put(each.group(1), unescape(each.group(2))));
      tags.add(new XmlTag(tag.group(1), attributes, unescape(tag.group(3).strip()), tag.start()));
    }
    return tags;
  }

  private static String unescape(String text) {
    return text.replace("&quot;", "\"")
        .replace("&apos;", "'")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }

  /** An attribute's value, without regard to its namespace; empty if there is none. */
  public String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  public boolean is(String other) {
    return name.equals(other);
  }
}
