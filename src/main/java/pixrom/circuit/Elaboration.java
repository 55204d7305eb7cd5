package pixrom.circuit;

import java.util.List;
import java.util.function.Supplier;
import pixrom.syntax.DeepStack;
import pixrom.syntax.Place;
import pixrom.syntax.TextFinder;

/** One design being built from its units, in whatever languages they are. */
public final class Elaboration {
  private final Circuit circuit = new Circuit();
  private final UnitLibrary library;
  private final TextFinder files;
  private final RamInitFile initFiles;
  private int instances;
  private int depth;

  public Elaboration(UnitLibrary library, TextFinder files) {
    this(library, files, RamInitFile.UNREADABLE);
  }

  public Elaboration(UnitLibrary library, TextFinder files, RamInitFile initFiles) {
    this.initFiles = initFiles;
    this.library = library;
    this.files = files;
  }

  public Circuit circuit() {
    return circuit;
  }

  /** Finds memory files. */
  public TextFinder files() {
    return files;
  }

  /** Fills a memory from the file that its attribute {@code ram_init_file} names. */
  public void loadInitFile(Signal memory, String name, Place place) {
    initFiles.load(memory, name, place, this);
  }

  /** Elaborates the top. The caller says which ports are {@linkplain Circuit#input inputs}. */
  public List<UnitPort> top(Definition unit, List<Instantiation.Setting> settings) {
    Instantiation request =
        new Instantiation(unit.name(), circuit.top(), settings, List.of(), unit.place());
    return DeepStack.call(() -> instantiate(unit, request));
  }

  /**
   * The unit that an instance asks for. A front end that finds one of its own language may pass it
   * more than an {@link Instantiation} holds, inside {@link #instance}.
   */
  public Definition find(Instantiation request) {
    return library
        .find(request)
        .orElseThrow(
            () ->
                request
                    .place()
                    .mistake("no source defines " + request.unit(), "Add its file to the design."));
  }

  public List<UnitPort> instantiate(Definition unit, Instantiation request) {
    return instance(request.place(), () -> unit.instantiate(request, this));
  }

  /** Elaborates an instance, within the limits on their number and depth. */
  public <T> T instance(Place place, Supplier<T> work) {
    if (++instances > HdlLimits.INSTANCES) {
      throw HdlLimits.exceeded(
          place, HdlLimits.INSTANCES, "instances", "Check its generate loops.");
    }
    return nested(place, work);
  }

  /** Goes one level down, as into a call, within the limit on depth. */
  public <T> T nested(Place place, Supplier<T> work) {
    if (depth >= HdlLimits.DEPTH) {
      throw HdlLimits.exceeded(
          place, HdlLimits.DEPTH, "levels of instances and calls", "See that its recursion ends.");
    }
    circuit.spend(1, place);
    depth++;
    try {
      return work.get();
    } finally {
      depth--;
    }
  }
}
