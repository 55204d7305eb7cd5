-- Drives the connector. A pixel's colour takes LATENCY pixels to look up, so the syncs wait as long.
-- Outside the picture the colour must be black: that is where a monitor measures its black level.

library ieee;
use ieee.std_logic_1164.all;

entity vga_output is
  generic (
    LATENCY    : positive  := 5;    -- pixels from the beam's position to its colour
    H_POSITIVE : std_logic := '0';  -- whether hsync is high during its pulse
    V_POSITIVE : std_logic := '0'
  );
  port (
    clk        : in  std_logic;
    tick       : in  std_logic;                                -- high once a pixel
    in_hsync   : in  std_logic;                                -- these three come from vga_timing
    in_vsync   : in  std_logic;
    in_picture : in  std_logic;
    color      : in  std_logic_vector(11 downto 0);            -- LATENCY pixels behind them
    hsync      : out std_logic := not H_POSITIVE;
    vsync      : out std_logic := not V_POSITIVE;
    blank_n    : out std_logic := '0';                         -- high during the picture
    rgb        : out std_logic_vector(11 downto 0) := x"000"   -- red in the high four bits
  );
end entity;

architecture rtl of vga_output is
  -- Bit n is n pixels late.
  signal hsync_late, vsync_late, picture_late : std_logic_vector(1 to LATENCY) := (others => '0');
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        hsync_late   <= in_hsync & hsync_late(1 to LATENCY - 1);
        vsync_late   <= in_vsync & vsync_late(1 to LATENCY - 1);
        picture_late <= in_picture & picture_late(1 to LATENCY - 1);

        hsync   <= hsync_late(LATENCY) xnor H_POSITIVE;
        vsync   <= vsync_late(LATENCY) xnor V_POSITIVE;
        blank_n <= picture_late(LATENCY);
        if picture_late(LATENCY) = '1' then
          rgb <= color;
        else
          rgb <= x"000";
        end if;
      end if;
    end if;
  end process;
end architecture;
