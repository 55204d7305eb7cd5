package pixrom.sim.project;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Map;
import pixrom.model.InputException;
import pixrom.syntax.XmlTag;

/** Reads Alchitry Labs' {@code .alp}, which is XML in version 1 and JSON in version 2. */
final class AlchitryProject {
  private static final int MAX_DEPTH = 16;

  private AlchitryProject() {}

  static void read(ToolProject project) {
    if (project.text().stripLeading().startsWith("{")) {
      try {
        readJson(project, JsonParser.parseString(project.text()), false, 0);
      } catch (JsonParseException e) {
        throw new InputException(
                "the project file is not valid JSON", "Mend it, or give the source folder instead.")
            .inFile(project.file().toString());
      }
    } else {
      readXml(project);
    }
  }

  private static void readXml(ToolProject project) {
    boolean inCore = false;
    for (XmlTag tag : XmlTag.all(project.text())) {
      inCore = tag.is("core") || (inCore && !tag.is("/core"));
      if (tag.is("src")) {
        list(project, (inCore ? "cores/" : "source/") + tag.text(), tag.get("top").equals("true"));
      } else if (tag.is("constraint") || tag.is("ucf")) {
        project.list("constraint/" + tag.text());
      }
    }
  }

  /** Each file is an object with a path, under one that says whether it is the top. */
  private static void readJson(ToolProject project, JsonElement json, boolean top, int depth) {
    if (depth > MAX_DEPTH) {
      return;
    }
    if (json.isJsonArray()) {
      json.getAsJsonArray().forEach(each -> readJson(project, each, top, depth + 1));
    } else if (json instanceof JsonObject object) {
      boolean marked = top || (object.has("top") && object.get("top").toString().equals("true"));
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        if (!member.getValue().isJsonPrimitive()) {
          readJson(project, member.getValue(), marked, depth + 1);
        } else if (member.getKey().equals("path") && !isComponent(object)) {
          list(project, member.getValue().getAsString(), marked);
        }
      }
    }
  }

  /** Alchitry supplies its components, so they are not among the user's files. */
  private static boolean isComponent(JsonObject file) {
    return file.has("type") && file.get("type").toString().contains("Component");
  }

  private static void list(ToolProject project, String path, boolean top) {
    project.list(path);
    if (top) {
      project.setTop(path.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\w+$", ""));
    }
  }
}
