package pixrom.format.memory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Names;

/** The swaps of an indexed sprite as named numbers in code. With no swaps, it writes nothing. */
public final class SwapConstants {
  private final Map<String, Integer> constants = new LinkedHashMap<>();
  private final List<String> notes;

  /** Claims names such as {@code ENEMY_SWAP_BLUE}, where the sprite's own is {@code owner}. */
  public SwapConstants(Encoded encoded, String owner, Names scope) {
    notes = encoded.swapNotes();
    encoded
        .swaps()
        .ifPresent(
            table -> {
              constants.put(scope.claimConstant(owner + "_palette_stride"), table.stride());
              for (String swap : table.palette().swaps()) {
                constants.put(
                    scope.claimConstant(owner + "_swap_" + swap), table.palette().swapNumber(swap));
              }
            });
  }

  /** Writes each constant as the line that {@code declaration} makes of its name and value. */
  public void write(CodeWriter code, BiFunction<String, Integer, String> declaration) {
    notes.forEach(code::comment);
    constants.forEach((name, value) -> code.line(declaration.apply(name, value)));
  }
}
