package pixrom.sim.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.TopPort;

/** What ports are taken for. A port is written as its name, and its width after a colon. */
class BoardPartsTest {
  private static List<BoardWire> wires(String ports, TopPort.Direction direction) {
    return Stream.of(ports.split(" "))
        .map(port -> port.split(":"))
        .map(
            parts ->
                TopPort.of(
                    parts[0],
                    direction,
                    Stream.of(parts)
                        .skip(1)
                        .map(width -> new TopPort.Range(Integer.parseInt(width) - 1, 0))
                        .findFirst()))
        .flatMap(port -> Bit.all(port).stream())
        .map(bit -> BoardWire.of(bit, Optional.empty()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "btnU btnD btnL btnR btnC, up down left right space",
    "BTNU BTND BTNL BTNR BTNC, up down left right space",
    "btn_right i_left btn_center_n start, right left space enter",
    "p1_up p1_down p2_up p2_down, up down w s",
    "left_up left_down right_up right_down, up down w s",
    "moveLeft moveRight fire sw:2, left right space switch switch",
    "KEY:4, left up down right",
    "button, space",
    "start rst, space -",
    "update uart_rx setup, left right"
  })
  void likelyButtonsGetTheirKeys(String ports, String keys) {
    List<BoardInput> inputs =
        BoardInputs.among(
            wires(ports, TopPort.Direction.IN),
            Optional.empty(),
            bit -> List.of(),
            bit -> false,
            false);
    assertThat(
            inputs.stream()
                .map(
                    input ->
                        input.isSwitch() ? "switch" : input.key().isEmpty() ? "-" : input.key())
                .collect(Collectors.joining(" ")))
        .isEqualTo(keys);
  }

  @ParameterizedTest
  @CsvSource({
    "PS2_CLK PS2_DAT PS2_CLK2 PS2_DAT2, keyboard mouse",
    "PS2Clk PS2Data, keyboard",
    "ps2c ps2d, keyboard",
    "kb_clk_i kb_data_i, keyboard",
    "mouse_clk mouse_data kbd_clk kbd_data, mouse keyboard",
    "spi_clk spi_data, ''"
  })
  void socketsAreFoundInPairs(String ports, String devices) {
    assertThat(
            Ps2Socket.among(wires(ports, TopPort.Direction.EITHER), List.of()).stream()
                .map(socket -> socket.mouse() ? "mouse" : "keyboard")
                .collect(Collectors.joining(" ")))
        .isEqualTo(devices);
  }

  @Test
  void digitsAreReadWhicheverWayTheyAreWired() {
    int twoThenFour = 0x5B << 7 | 0x66;
    int reversed = Integer.reverse(0x5B) >>> 25 << 7 | Integer.reverse(0x66) >>> 25;
    for (int levels : new int[] {~twoThenFour, twoThenFour, ~reversed, reversed}) {
      Lights lights = new Lights(wires("HEX0:7 HEX1:7", TopPort.Direction.OUT));
      lights.look(wire -> (levels >> wire & 1) != 0);
      assertThat(lights.glow().digits()).containsExactly(0x5B, 0x66);
    }
  }
}
