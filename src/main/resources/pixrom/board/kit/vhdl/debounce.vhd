-- Makes buttons or switches safe to use. Two flip-flops bring each into step with the clock. Then it
-- is looked at only once a frame, which is longer than a contact bounces.

library ieee;
use ieee.std_logic_1164.all;

entity debounce is
  generic (
    WIDTH : positive := 1
  );
  port (
    clk        : in  std_logic;
    frame_done : in  std_logic;                            -- high for one clock after each picture
    raw        : in  std_logic_vector(WIDTH - 1 downto 0);  -- high when on
    held       : out std_logic_vector(WIDTH - 1 downto 0);
    -- For the first frame of being held.
    pressed    : out std_logic_vector(WIDTH - 1 downto 0) := (others => '0')
  );
end entity;

architecture rtl of debounce is
  signal caught, steady, seen : std_logic_vector(WIDTH - 1 downto 0) := (others => '0');
begin
  process (clk)
  begin
    if rising_edge(clk) then
      caught <= raw;
      steady <= caught;
      if frame_done = '1' then
        seen    <= steady;
        pressed <= steady and not seen;
      end if;
    end if;
  end process;

  held <= seen;
end architecture;
