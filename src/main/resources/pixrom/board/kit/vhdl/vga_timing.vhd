-- Moves the beam. A line is a sync pulse, a back porch, the picture and a front porch, and a frame
-- is the same in lines. The picture's first pixel is (0, 0), so what comes before it is negative.

library ieee;
use ieee.std_logic_1164.all;

entity vga_timing is
  generic (
    H_SYNC   : natural := 96;  -- in pixels
    H_BACK   : natural := 48;
    H_ACTIVE : natural := 640;
    H_FRONT  : natural := 16;
    V_SYNC   : natural := 2;   -- in lines
    V_BACK   : natural := 33;
    V_ACTIVE : natural := 480;
    V_FRONT  : natural := 10
  );
  port (
    clk        : in  std_logic;
    tick       : in  std_logic;                      -- high once a pixel
    x          : out integer range -32768 to 32767;  -- the beam's column
    y          : out integer range -32768 to 32767;  -- the beam's line
    in_hsync   : out std_logic;        -- high during the pulse, whatever the pin's polarity
    in_vsync   : out std_logic;
    in_picture : out std_logic;
    frame_done : out std_logic := '0'  -- high for one clock after each picture: the time to move
  );
end entity;

architecture rtl of vga_timing is
  constant X_FIRST : integer := -(H_SYNC + H_BACK);
  constant X_LAST  : integer := H_ACTIVE + H_FRONT - 1;
  constant Y_FIRST : integer := -(V_SYNC + V_BACK);
  constant Y_LAST  : integer := V_ACTIVE + V_FRONT - 1;

  function after_line (line : integer) return integer is
  begin
    if line = Y_LAST then
      return Y_FIRST;
    end if;
    return line + 1;
  end function;

  -- The beam starts just below the picture, so that a whole vsync pulse comes before the first one.
  signal column       : integer range X_FIRST to X_LAST := X_FIRST;
  signal line         : integer range Y_FIRST to Y_LAST := after_line(V_ACTIVE - 1);
  signal picture_line : boolean;
  signal drawn        : boolean := false;  -- whether the line before was part of the picture
begin
  process (clk)
  begin
    if rising_edge(clk) then
      frame_done <= '0';
      if tick = '1' then
        if column = X_LAST then
          column <= X_FIRST;
          line   <= after_line(line);
          drawn  <= picture_line;
          -- A line after the picture, when its last pixels have left the pipeline.
          if drawn and not picture_line then
            frame_done <= '1';
          end if;
        else
          column <= column + 1;
        end if;
      end if;
    end if;
  end process;

  picture_line <= line >= 0 and line < V_ACTIVE;

  x          <= column;
  y          <= line;
  in_hsync   <= '1' when column < -H_BACK else '0';
  in_vsync   <= '1' when line < -V_BACK else '0';
  in_picture <= '1' when picture_line and column >= 0 and column < H_ACTIVE else '0';
end architecture;
