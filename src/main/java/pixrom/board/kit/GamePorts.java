package pixrom.board.kit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.board.Board;
import pixrom.board.BoardPort;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedSprite;
import pixrom.model.Tileset;

/** Every port that a game's rules may have. */
final class GamePorts {
  static final String SCENE = "scene";
  static final String LEDS = "leds";
  static final String SWITCHES = "switches";
  static final String PRESSED = "_pressed";
  static final String COPY = "_copy";
  static final Type LIGHTS = Type.vector(16);

  /** The buttons, as the rules know them on every board. */
  static final List<String> BUTTONS =
      List.of("btn_up", "btn_down", "btn_left", "btn_right", "btn_center");

  /** With some ending, each of these would be another port, or a number in Lucid. */
  static final String[] RESERVED = {"new", "b", "h"};

  /**
   * A port on offer.
   *
   * @param driven whether it is an output of the rules
   * @param held whether it is listened to only between frames
   */
  record Offer(Actual.Net net, boolean driven, boolean held, String comment) {
    String name() {
      return net.name();
    }
  }

  /** What the rules can be told of two things or groups. */
  enum Answer {
    WHETHER("", Type.BIT, "whether they shared a pixel of the last picture"),
    COPY(GamePorts.COPY, Type.FRAME, "which copy of the first did"),
    OTHER("_other", Type.FRAME, "which copy of the second did");

    private final String suffix;
    private final Type type;
    private final String comment;

    Answer(String suffix, Type type, String comment) {
      this.suffix = suffix;
      this.type = type;
      this.comment = comment;
    }
  }

  /** What the rules ask about the touching of two things or groups, which may be the same. */
  record Meeting(String one, String other, Answer answer) {
    String port() {
      return one + "_hits_" + other + answer.suffix;
    }

    Actual.Net net() {
      return new Actual.Net(port(), answer.type);
    }
  }

  /**
   * A point of a map that the rules ask about.
   *
   * @param port how the names of its ports begin
   */
  record Probe(Part map, String port) {}

  private final Cast cast;
  private final List<String> declared;
  private final Map<String, Offer> offers = new LinkedHashMap<>();
  private final List<Meeting> meetings = new ArrayList<>();
  private final Map<String, Probe> probes = new LinkedHashMap<>();

  GamePorts(Cast cast, Board board) {
    this.cast = cast;
    declared =
        cast.rules().stream()
            .flatMap(rules -> rules.ports().stream())
            .map(Rules.Port::name)
            .toList();
    offerBoard(board);
    offer(SCENE, Type.FRAME, true, true, "which scene shows: one of the SCENE_ constants");
    Set<String> arrays =
        cast.parts().stream().filter(Part::isArray).map(Part::name).collect(Collectors.toSet());
    for (Part part : cast.parts()) {
      offerControls(part, arrays.contains(part.name()));
      if (part.thing() instanceof PlacedMap map) {
        offerProbes(part, cast.tiles(map));
      }
    }
    offerMeetings();
  }

  private void offerBoard(Board board) {
    tell("clk", Type.BIT, "");
    tell("new_frame", Type.BIT, "high for one clock after each picture: the time to move");
    tell("between_frames", Type.BIT, "high from then until the next picture is settled");
    tell("random", Type.NUMBER, "from 1 to 65535; another on every pixel");
    for (String button : BUTTONS) {
      tell(button, Type.BIT, "high while held");
      tell(button + PRESSED, Type.BIT, "high for the first frame of that");
    }
    tell(SWITCHES, LIGHTS, "high when on");
    tell(SWITCHES + PRESSED, LIGHTS, "high for the first frame of that");
    offer(LEDS, LIGHTS, true, false, "high to light");
    for (BoardPort port : displays(board)) {
      offer(
          port.id(),
          Nets.of(board, port).type(),
          true,
          false,
          "the seven-segment display's pins; low is on");
    }
  }

  /** The ports of a board's seven-segment display. */
  static List<BoardPort> displays(Board board) {
    return board.pinout().ports().stream()
        .filter(port -> port.compareTo(BoardPort.LED) > 0)
        .toList();
  }

  /** A single sprite has a copy port too, so that an array can shrink to one. */
  private void offerControls(Part part, boolean array) {
    for (Control control : Control.of(part.thing())) {
      boolean forEachCopy = array && control != Control.ANIMATION;
      offer(
          control.portOf(part),
          control.type(),
          true,
          !forEachCopy && !control.isWriting(),
          control.comment());
    }
    if (part.thing() instanceof PlacedSprite) {
      tell(
          part.name() + COPY,
          Type.FRAME,
          array ? "which copy its other ports must describe" : "0, until it has copies");
    }
  }

  private void offerProbes(Part part, Tileset tiles) {
    for (String name : declared) {
      if (name.startsWith(part.name() + "_at_") && name.endsWith(Control.X.suffix())) {
        String port = name.substring(0, name.length() - Control.X.suffix().length());
        probes.putIfAbsent(port, new Probe(part, port));
        offer(name, Type.COORDINATE, true, true, "a point, in the map's pixels");
        offer(port + Control.Y.suffix(), Type.COORDINATE, true, true, "");
        tell(port + "_tile", Type.NUMBER, "the tile there, or NO_TILE");
        tiles
            .flags()
            .forEach(
                flag -> tell(port + "_" + Part.spell(flag), Type.BIT, "whether it has this flag"));
      }
    }
  }

  private void offerMeetings() {
    Set<String> names =
        cast.parts().stream()
            .flatMap(part -> Stream.concat(Stream.of(part.name()), part.group().stream()))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    List<String> asking =
        names.stream()
            .filter(one -> declared.stream().anyMatch(name -> name.startsWith(one + "_hits_")))
            .toList();
    // A thing called "bird copy" comes before the copy of one called "bird".
    for (Answer answer : Answer.values()) {
      for (String one : asking) {
        for (String other : names) {
          Meeting meeting = new Meeting(one, other, answer);
          if (cast.hasPort(meeting.port()) && !offers.containsKey(meeting.port())) {
            meetings.add(meeting);
            tell(meeting.port(), answer.type, answer.comment);
          }
        }
      }
    }
  }

  private void tell(String name, Type type, String comment) {
    offer(name, type, false, false, comment);
  }

  private void offer(String name, Type type, boolean driven, boolean held, String comment) {
    offers.putIfAbsent(name, new Offer(new Actual.Net(name, type), driven, held, comment));
  }

  /** Refuses rules that have a port which is not on offer. */
  void check(Rules rules) {
    for (Rules.Port port : rules.ports()) {
      Offer offer = offers.get(port.name());
      if (offer == null) {
        throw rules.mistake(
            port.name(),
            "the kit has nothing for the port " + port.name(),
            "Its things are called %s; its README lists their ports. Correct the name, or take the port out."
                .formatted(
                    cast.parts().stream()
                        .map(Part::name)
                        .distinct()
                        .collect(Collectors.joining(", "))));
      } else if (offer.driven() != port.output()) {
        throw rules.mistake(
            port.name(),
            "the port " + port.name() + " goes the wrong way",
            "Make it an " + (offer.driven() ? "output." : "input."));
      }
    }
  }

  Offer get(String name) {
    return Objects.requireNonNull(offers.get(name), name);
  }

  List<Offer> all() {
    return List.copyOf(offers.values());
  }

  List<Meeting> meetings() {
    return meetings;
  }

  List<Probe> probes() {
    return List.copyOf(probes.values());
  }
}
