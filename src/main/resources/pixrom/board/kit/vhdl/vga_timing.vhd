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

  function following (count, first, last : integer) return integer is
  begin
    if count = last then
      return first;
    end if;
    return count + 1;
  end function;

  -- The beam starts just below the picture, so that a whole vsync pulse comes before the first one.
  signal column : integer range X_FIRST to X_LAST := X_FIRST;
  signal line   : integer range Y_FIRST to Y_LAST := following(V_ACTIVE - 1, Y_FIRST, Y_LAST);

  -- Each of these is set and cleared as the beam passes an edge, which is quicker than comparing.
  signal h_pulse   : boolean := true;
  signal v_pulse   : boolean := V_FRONT = 0;
  signal h_picture : boolean := false;
  signal v_picture : boolean := false;

  signal drawn : boolean := false;  -- whether the line before was part of the picture
begin
  process (clk)
  begin
    if rising_edge(clk) then
      frame_done <= '0';
      if tick = '1' then
        column <= following(column, X_FIRST, X_LAST);
        if column = X_LAST       then h_pulse   <= true;  end if;
        if column = -H_BACK - 1  then h_pulse   <= false; end if;
        if column = -1           then h_picture <= true;  end if;
        if column = H_ACTIVE - 1 then h_picture <= false; end if;

        if column = X_LAST then
          line <= following(line, Y_FIRST, Y_LAST);
          if line = Y_LAST       then v_pulse   <= true;  end if;
          if line = -V_BACK - 1  then v_pulse   <= false; end if;
          if line = -1           then v_picture <= true;  end if;
          if line = V_ACTIVE - 1 then v_picture <= false; end if;

          -- A line after the picture, when its last pixels have left the pipeline.
          drawn <= v_picture;
          if drawn and not v_picture then
            frame_done <= '1';
          end if;
        end if;
      end if;
    end if;
  end process;

  x          <= column;
  y          <= line;
  in_hsync   <= '1' when h_pulse else '0';
  in_vsync   <= '1' when v_pulse else '0';
  in_picture <= '1' when h_picture and v_picture else '0';
end architecture;
