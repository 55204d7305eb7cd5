package pixrom.format.read.source;

import java.util.Optional;
import java.util.regex.Pattern;
import pixrom.format.Neighbours;
import pixrom.format.Source;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.TextFinder;

/** Lets the HDL front end read the includes and memory files that lie beside a source. */
final class BesideFiles implements TextFinder {
  private final Neighbours neighbours;

  BesideFiles(Neighbours neighbours) {
    this.neighbours = neighbours;
  }

  static HdlText textOf(Source source) {
    return new HdlText(source.fileName(), source.text());
  }

  @Override
  public Optional<HdlText> find(String name, Place from) {
    return neighbours.named(name).map(BesideFiles::textOf);
  }

  /** The nearest file that declares a package. */
  Optional<HdlText> withPackage(String name) {
    Pattern declaration = Pattern.compile("(?im)^\\s*+package\\s++" + Pattern.quote(name) + "\\b");
    return neighbours.mentioning(name).stream()
        .filter(source -> declaration.matcher(source.text()).find())
        .findFirst()
        .map(BesideFiles::textOf);
  }
}
