package pixrom.sim.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is read from the names of ports. */
class NamesTest {
  /** Each port is a name, or a name and a width after a colon. */
  private static List<TopPort> ports(String list, TopPort.Direction direction) {
    return Stream.of(list.split(" "))
        .map(port -> port.split(":"))
        .map(
            port ->
                TopPort.of(
                    port[0],
                    direction,
                    port.length == 1
                        ? Optional.empty()
                        : Optional.of(new TopPort.Range(Integer.parseInt(port[1]) - 1, 0))))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          led:16 Hsync Vsync vgaRed:4 vgaGreen:4 vgaBlue:4     | Hsync Vsync vgaRed vgaGreen vgaBlue
          LEDR:10 LEDG:8 TD_HS TD_VS VGA_HS VGA_VS VGA_R:8 VGA_G:8 VGA_B:8 | VGA_HS VGA_VS VGA_R VGA_G VGA_B
          a b c d e f g h_sync v_sync red:3 green:3 blue:2     | h_sync v_sync red green blue
          o_hs o_vs o_r o_g o_b led_r                          | o_hs o_vs o_r o_g o_b
          VGA_HS_O VGA_VS_O VGA_RED_O:4 VGA_GREEN_O:4 VGA_BLUE_O:4 | VGA_HS_O VGA_VS_O VGA_RED_O VGA_GREEN_O VGA_BLUE_O
          hsync_n vsync_n rgb:12 pixel_x:10 video_on           | hsync_n vsync_n rgb[11:8] rgb[7:4] rgb[3:0]
          HS VS vga_rgb:3                                      | HS VS vga_rgb[2] vga_rgb[1] vga_rgb[0]
          horiz_sync_out vert_sync_out color:8                 | horiz_sync_out vert_sync_out color[7:5] color[4:2] color[1:0]
          lcd_hs lcd_vs lcd_rgb:16                             | lcd_hs lcd_vs lcd_rgb[15:11] lcd_rgb[10:5] lcd_rgb[4:0]
          oHSync oVSync Red_0 Red_1 Grn_0 Grn_1 Blu_0 Blu_1    | oHSync oVSync Red_1,Red_0 Grn_1,Grn_0 Blu_1,Blu_0
          vga_h_sync vga_v_sync sdl_r:8 sdl_g:8 sdl_b:8        | vga_h_sync vga_v_sync sdl_r sdl_g sdl_b
          a b c d e f g hsync vsync pix_r:4 pix_g:4 pix_b:4    | hsync vsync pix_r pix_g pix_b
          H_sync_port V_sync_port red_port:4 green_port:4 blue_port:4 | H_sync_port V_sync_port red_port green_port blue_port
          hout vout rout:3 gout:3 bout:2                       | hout vout rout gout bout
          hsync vsync rrggbb:6                                 | hsync vsync rrggbb[5:4] rrggbb[3:2] rrggbb[1:0]
          sinc_h sinc_v rouge:4 vert:4 bleu:4                  | sinc_h sinc_v rouge vert bleu
          VGA_H VGA_V DACr:4 DACg:4 DACb:4                     | VGA_H VGA_V DACr DACg DACb
          vga_hs_pin vga_vs_pin vga_data_pin:12                | vga_hs_pin vga_vs_pin vga_data_pin[11:8] vga_data_pin[7:4] vga_data_pin[3:0]
          hsync vsync video                                    | hsync vsync video video video
          hsync vsync rgb444:12                                | hsync vsync rgb444[11:8] rgb444[7:4] rgb444[3:0]
          """)
  void monitorPins(String outputs, String found) {
    assertThat(
            Cable.find(ports(outputs, TopPort.Direction.OUT), Overrides.NONE, PinMap.NONE)
                .describe()
                .values())
        .containsExactly(found.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "ps2_clk clk100MHz rst, clk100MHz",
    "ADC_CLK_10 MAX10_CLK1_50, MAX10_CLK1_50",
    "clk_en clock locked, clock",
    "rst sysclk, sysclk",
    "reset tick, tick",
    "sys_clk_i sw:4, sys_clk_i"
  })
  void clock(String inputs, String found) {
    assertThat(Clocks.among(ports(inputs, TopPort.Direction.IN), Overrides.NONE).get(0).name())
        .isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource({
    "clk100MHz, 100",
    "CLOCK_50, 50",
    "MAX10_CLK1_50, 50",
    "CLOCK2_50, 50",
    "clk_25_175, 25.175",
    "clk_74p25mhz, 74.25",
    "i_clk_12m, 12",
    "clk25_i, 25",
    "clk, 0",
    "clk1, 0",
    "clk_480p, 0",
    "clk_10hz, 0",
    "clk_pix_640, 0"
  })
  void rateInAName(String name, double megahertz) {
    assertThat(PortNames.hertz(name).orElse(0)).isEqualTo(megahertz * 1e6);
  }

  @ParameterizedTest
  @CsvSource({
    "rst, true, false",
    "RESET, true, false",
    "rst_n, true, true",
    "CPU_RESETN, true, true",
    "nReset, true, true",
    "aresetn, true, true",
    "i_Rst_L, true, true",
    "btn_rst, true, false",
    "KEY, false, true",
    "KEY1, false, true",
    "btnL, false, false",
    "key_code, false, false",
    "first, false, false",
    "btn_n, false, true",
    "color_b, false, false",
    "sw_b, false, false"
  })
  void resetsAndRestingLevels(String name, boolean reset, boolean low) {
    assertThat(List.of(PortNames.isReset(name), PortNames.isActiveLow(name)))
        .containsExactly(reset, low);
  }
}
