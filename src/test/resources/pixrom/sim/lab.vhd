-- 1024x600 as a lab submission has it: constants that each subtract 1, counters that start at the
-- sync pulse, a derived clock, the Synopsys packages, and no initial value anywhere.
library IEEE;
use IEEE.STD_LOGIC_1164.ALL;
use IEEE.STD_LOGIC_ARITH.ALL;
use IEEE.STD_LOGIC_UNSIGNED.ALL;
library UNISIM;
use UNISIM.VComponents.all;

entity lab is
  Port (clk100MHz : in STD_LOGIC;
        BTNU : in STD_LOGIC;
        hsync, vsync : out STD_LOGIC;
        red, green, blue : out STD_LOGIC_VECTOR (3 downto 0));
end lab;

architecture Behavioral of lab is
  constant FIRST_COLUMN : integer := 288 - 1;
  constant FIRST_ROW : integer := 15 - 1;
  signal half : std_logic;
  signal hcount : integer;
  signal vcount : std_logic_vector(11 downto 0);
  signal default : std_logic; -- a reserved word since VHDL-2008
begin
  half <= not half when rising_edge(clk100MHz);

  counting : process (half)
  begin
    if half'event and half = '1' then
      hcount <= hcount + 1;
      if hcount = 1343 then
        hcount <= 0;
        vcount <= vcount + 1;
        if vcount = 624 then vcount <= (others => '0'); end if;
      end if;
    end if;
  end process;

  hsync <= '1' when hcount <= 47 else '0';
  vsync <= '1' when vcount <= 2 else '0';

  painting : process (hcount, vcount)
  begin
    red <= "0000"; green <= "0000"; blue <= "0000";
    if hcount >= FIRST_COLUMN and hcount < FIRST_COLUMN + 1024
        and vcount >= FIRST_ROW and vcount < FIRST_ROW + 600 and BTNU = '0' then
      blue <= "1111";
    end if;
  end process;
end Behavioral;
