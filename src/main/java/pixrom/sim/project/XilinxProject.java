package pixrom.sim.project;

import java.util.List;
import java.util.regex.Pattern;
import pixrom.syntax.XmlTag;

/** Reads Vivado's {@code .xpr} and ISE's {@code .xise}. */
final class XilinxProject {
  private XilinxProject() {}

  static void readVivado(ToolProject project) {
    List<XmlTag> tags = XmlTag.all(project.text());
    String constraints =
        tags.stream()
            .filter(tag -> tag.is("Run") && tag.get("State").equals("current"))
            .map(tag -> tag.get("ConstrsSet"))
            .findFirst()
            .orElse("");
    String type = "";
    for (int i = 0; i < tags.size(); i++) {
      XmlTag tag = tags.get(i);
      if (tag.is("FileSet") || tag.is("/FileSet")) {
        boolean idle =
            tag.get("Type").equals("Constrs")
                && !constraints.isEmpty()
                && !constraints.equals(tag.get("Name"));
        type = idle ? "" : tag.get("Type");
      } else if (tag.is("File") && type.matches("DesignSrcs|BlockSrcs|Constrs")) {
        if (isSynthesised(members(tags, i, "Attr|/?FileInfo"))) {
          project.list(vivadoPath(project, tag.get("Path")));
        }
      } else if (type.equals("DesignSrcs")) {
        readSetting(project, tag);
      }
    }
  }

  private static void readSetting(ToolProject project, XmlTag tag) {
    if (tag.is("Option") && tag.get("Name").equals("TopModule")) {
      project.setTop(tag.get("Val"));
    } else if (tag.is("Define") || tag.is("Verilog_Define")) {
      project.define(tag.get("Name") + (tag.get("Val").isEmpty() ? "" : "=" + tag.get("Val")));
    } else if (tag.is("Generic")) {
      project.setParameter(tag.get("Name"), tag.get("Val"));
    }
  }

  /** The tags with these names that come straight after one. */
  private static List<XmlTag> members(List<XmlTag> tags, int owner, String names) {
    return tags.subList(owner + 1, tags.size()).stream()
        .takeWhile(tag -> tag.name().matches(names))
        .toList();
  }

  private static boolean isSynthesised(List<XmlTag> attributes) {
    List<String> uses =
        attributes.stream()
            .filter(tag -> tag.get("Name").equals("UsedIn"))
            .map(tag -> tag.get("Val"))
            .toList();
    return !uses.equals(List.of("simulation"))
        && attributes.stream()
            .noneMatch(tag -> tag.get("Name").equals("UserDisabled") && tag.get("Val").equals("1"));
  }

  private static String vivadoPath(ToolProject project, String written) {
    String name = FileNames.stem(project.file());
    return written
        .replace("$PSRCDIR", name + ".srcs")
        .replace("$PGENDIR", name + ".gen")
        .replaceFirst("^\\$\\w+/", "");
  }

  static void readIse(ToolProject project) {
    // Each generated core has a project file of its own, beside its .xco.
    String core = FileNames.stem(project.file()) + ".xco";
    if (project.folder().files().contains(project.file().resolveSibling(core))) {
      return;
    }
    List<XmlTag> tags = XmlTag.all(project.text());
    for (int i = 0; i < tags.size(); i++) {
      XmlTag tag = tags.get(i);
      if (tag.is("file")) {
        List<XmlTag> uses = members(tags, i, "association");
        if (uses.isEmpty() || uses.stream().anyMatch(use -> use.get("name").matches("Impl.*"))) {
          project.list(tag.get("name"));
        }
      } else if (tag.is("property")) {
        readProperty(project, tag.get("name"), tag.get("value"));
      }
    }
  }

  private static void readProperty(ToolProject project, String name, String value) {
    List<String> parts = Pattern.compile("\\|").splitAsStream(value).toList();
    if (name.equals("Implementation Top") && parts.size() > 1) {
      project.setTop(parts.get(1));
    } else if (name.equals("Verilog Macros")) {
      parts.forEach(project::define);
    }
  }
}
