package pixrom.sim.device;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pixrom.model.InputException;

/** The keys of a PS/2 keyboard, by name, with their codes in scan code set 2. */
public final class ScanCodes {
  private static final Map<String, Integer> CODES =
      codes(
          """
          a 1C b 32 c 21 d 23 e 24 f 2B g 34 h 33 i 43 j 3B k 42 l 4B m 3A n 31 o 44 p 4D q 15 r 2D
          s 1B t 2C u 3C v 2A w 1D x 22 y 35 z 1A 0 45 1 16 2 1E 3 26 4 25 5 2E 6 36 7 3D 8 3E 9 46
          up E075 down E072 left E06B right E074 space 29 enter 5A escape 76 tab 0D backspace 66
          shift 12 ctrl 14 alt 11 caps 58 minus 4E equals 55 comma 41 period 49 slash 4A
          semicolon 4C quote 52 backquote 0E backslash 5D openbracket 54 closebracket 5B
          insert E070 delete E071 home E06C end E069 pageup E07D pagedown E07A
          numpad0 70 numpad1 69 numpad2 72 numpad3 7A numpad4 6B numpad5 73 numpad6 74 numpad7 6C
          numpad8 75 numpad9 7D add 79 subtract 7B multiply 7C divide E04A decimal 71
          f1 05 f2 06 f3 04 f4 0C f5 03 f6 0B f7 83 f8 0A f9 01 f10 09 f11 78 f12 07
          """);

  private ScanCodes() {}

  private static Map<String, Integer> codes(String table) {
    List<String> words = List.of(table.strip().split("\\s+"));
    Map<String, Integer> codes = new LinkedHashMap<>();
    for (int i = 0; i < words.size(); i += 2) {
      codes.put(words.get(i), Integer.parseInt(words.get(i + 1), 16));
    }
    return codes;
  }

  public static boolean has(String key) {
    return CODES.containsKey(key);
  }

  /** The code of a key such as {@code w} or {@code left}. An extended one has E0 above it. */
  public static int of(String key) {
    Integer code = CODES.get(key.toLowerCase(Locale.ROOT));
    if (code == null) {
      List<String> named = CODES.keySet().stream().filter(name -> name.length() > 1).toList();
      throw new InputException(
          "there is no key \"" + key + "\"",
          "Use a letter, a digit, or one of " + String.join(", ", named) + ".");
    }
    return code;
  }
}
