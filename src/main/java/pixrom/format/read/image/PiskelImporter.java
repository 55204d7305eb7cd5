package pixrom.format.read.image;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pixrom.format.Bitmap;
import pixrom.format.ImportLimits;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Rect;
import pixrom.model.Sprite;

/** Reads Piskel's files: JSON whose layers are JSON again, with their frames in PNG sheets. */
public final class PiskelImporter implements Importer {
  private static final String REMEDY = "Save it again from Piskel.";

  @Override
  public String name() {
    return "piskel";
  }

  @Override
  public String title() {
    return "Piskel sprite";
  }

  @Override
  public boolean recognizes(Source source) {
    String head = source.head();
    return head.startsWith("{")
        && (head.contains("\"modelVersion\"") || head.contains("\"piskel\""));
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    try {
      JsonObject file = JsonParser.parseString(source.text()).getAsJsonObject();
      return List.of(sprite(source.stem(), field(file, "piskel").getAsJsonObject(), feedback));
    } catch (JsonParseException e) {
      Matcher place =
          Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
      throw new InputException("its JSON is cut off or damaged", REMEDY)
          .at(place.find() ? place.group() : "");
    } catch (CancellationException e) {
      throw e;
    } catch (IllegalStateException | IllegalArgumentException | UnsupportedOperationException e) {
      // How Gson and Base64 report a value of the wrong kind.
      throw new InputException("a value in it is not what Piskel writes", REMEDY);
    }
  }

  private static JsonElement field(JsonObject object, String key) {
    if (!object.has(key)) {
      throw new InputException("it has no \"" + key + "\"", REMEDY);
    }
    return object.get(key);
  }

  private static Bitmap sprite(String name, JsonObject piskel, Feedback feedback) {
    Size size = new Size(field(piskel, "width").getAsInt(), field(piskel, "height").getAsInt());
    JsonArray layers = field(piskel, "layers").getAsJsonArray();
    Limits.checkSprite(1, 1, 1, layers.size());
    List<Bitmap.Plane> planes = new ArrayList<>();
    List<Blending.Style> styles = new ArrayList<>();
    int frames = 0;
    for (JsonElement text : layers) {
      JsonObject layer =
          (text.isJsonObject() ? text : JsonParser.parseString(text.getAsString()))
              .getAsJsonObject();
      int count = field(layer, "frameCount").getAsInt();
      ImportLimits.checkPicture(size.width(), size.height(), count, layers.size());
      if (frames > 0 && count != frames) {
        throw new InputException("its layers have different numbers of frames", REMEDY);
      }
      frames = count;
      planes.add(
          new Bitmap.Plane(
              field(layer, "name").getAsString(), true, false, cels(layer, size, count, feedback)));
      double opacity = layer.has("opacity") ? layer.get("opacity").getAsDouble() : 1;
      int[] opacities = new int[count];
      Arrays.fill(opacities, (int) Math.round(0xFF * Math.max(0, Math.min(1, opacity))));
      styles.add(new Blending.Style(BlendMode.NORMAL, opacities));
    }
    double rate = piskel.has("fps") ? piskel.get("fps").getAsDouble() : 0;
    List<Integer> durations =
        Collections.nCopies(
            frames, rate > 0 ? Bitmap.duration(1000 / rate) : Sprite.DEFAULT_DURATION);
    Bitmap bitmap =
        new Bitmap(name, size.width(), size.height(), planes, durations, List.of(), false);
    return Blending.baked(bitmap, styles, feedback);
  }

  private static List<int[]> cels(JsonObject layer, Size size, int count, Feedback feedback) {
    SortedMap<Integer, int[]> cels = new TreeMap<>();
    if (layer.has("chunks")) {
      for (JsonElement element : layer.get("chunks").getAsJsonArray()) {
        JsonObject chunk = element.getAsJsonObject();
        cut(
            sheet(chunk, feedback),
            layout(field(chunk, "layout").getAsJsonArray()),
            size,
            count,
            cels);
      }
    } else {
      cut(
          sheet(layer, feedback),
          IntStream.range(0, count).mapToObj(List::of).toList(),
          size,
          count,
          cels);
    }
    if (cels.size() != count) {
      throw new InputException(
          "a layer has " + cels.size() + " of its " + count + " frames", REMEDY);
    }
    return List.copyOf(cels.values());
  }

  /** For each column of a sheet, the frames in it from the top. */
  private static List<List<Integer>> layout(JsonArray columns) {
    return columns.asList().stream()
        .map(
            column -> column.getAsJsonArray().asList().stream().map(JsonElement::getAsInt).toList())
        .toList();
  }

  private static Bitmap sheet(JsonObject holder, Feedback feedback) {
    String address = field(holder, "base64PNG").getAsString();
    byte[] png = Base64.getMimeDecoder().decode(address.substring(address.indexOf(',') + 1));
    try {
      return PngImporter.decode(new Source("", png), feedback).trueColor();
    } catch (InputException e) {
      throw new InputException("a layer's PNG cannot be read: " + e.problem(), REMEDY);
    }
  }

  private static void cut(
      Bitmap sheet, List<List<Integer>> layout, Size size, int count, Map<Integer, int[]> cels) {
    if (sheet.width() != (long) layout.size() * size.width()
        || layout.stream()
            .anyMatch(column -> (long) column.size() * size.height() != sheet.height())) {
      throw new InputException("a layer's PNG is not the size of its frames", REMEDY);
    }
    int[] pixels = sheet.planes().get(0).cels().get(0);
    for (int x = 0; x < layout.size(); x++) {
      for (int y = 0; y < layout.get(x).size(); y++) {
        int frame = layout.get(x).get(y);
        Rect area = new Rect(x * size.width(), y * size.height(), size.width(), size.height());
        if (frame < 0 || frame >= count || cels.put(frame, sheet.cut(pixels, area)) != null) {
          throw new InputException("a layer gives frame " + frame + " twice, or has none", REMEDY);
        }
      }
    }
  }
}
