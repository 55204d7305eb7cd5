-- Keeps the palette swap of a sprite, or of each of its copies, for a whole picture. It listens two
-- lines before the picture, while copy counts through them. The swap is the top of a palette's address.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity swap_select is
  generic (
    COPIES    : positive := 1;
    SWAP_BITS : positive := 1
  );
  port (
    clk    : in  std_logic;
    tick   : in  std_logic;                      -- high once a pixel
    y      : in  integer range -32768 to 32767;  -- the beam's line
    copy   : in  natural range 0 to 255;         -- the one that is being described, or drawn
    swap   : in  natural range 0 to 255;         -- 0 for the sprite's own colours
    chosen : out std_logic_vector(SWAP_BITS - 1 downto 0) := (others => '0')  -- the swap of that copy
  );
end entity;

architecture rtl of swap_select is
  type swap_list is array (0 to COPIES - 1) of std_logic_vector(SWAP_BITS - 1 downto 0);

  signal swaps : swap_list := (others => (others => '0'));
begin
  process (clk)
  begin
    if rising_edge(clk) then
      for n in 0 to COPIES - 1 loop
        if tick = '1' and y = -2 and copy = n then
          swaps(n) <= std_logic_vector(to_unsigned(swap mod 2 ** SWAP_BITS, SWAP_BITS));
        end if;
      end loop;
    end if;
  end process;

  process (swaps, copy)
  begin
    chosen <= swaps(0);
    for n in 1 to COPIES - 1 loop
      if copy = n then
        chosen <= swaps(n);
      end if;
    end loop;
  end process;
end architecture;
