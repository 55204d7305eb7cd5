-- Clocks a design and records its VGA pins. Each record is three integers: the clock's count, the
-- wires that are high, and the wires that have no value.
${context}
library ieee;

entity pixrom_bench is
end entity;

architecture pixrom_run of pixrom_bench is
  ${declarations}
  signal pixrom_beat : boolean := false;
  type pixrom_table is array (ieee.std_logic_1164.std_ulogic) of integer;
  constant pixrom_high : pixrom_table := (1, 1, 0, 1, 0, 1, 0, 1, 1);
  constant pixrom_unknown : pixrom_table := (1, 1, 0, 0, 1, 1, 0, 0, 1);
begin
  ${drivers}
  pixrom_beat <= not pixrom_beat after ${beat} us when now > ${beat} us * ${divisor} else
                 not pixrom_beat after (now / 1 us / ${divisor} + 1) * 1 us;

  pixrom_design : entity work.${top} port map (
    ${connections}
  );

  pixrom_recorder : postponed process (pixrom_beat, ${watched})
    type pixrom_integers is file of integer;
    file pixrom_trace : pixrom_integers open write_mode is "${trace}";
    variable pixrom_flushed : boolean := true;
  begin
    write(pixrom_trace, now / 1 us);
    write(pixrom_trace, ${high});
    write(pixrom_trace, ${unknown});
    -- VHDL-93 has no flush.
    if pixrom_flushed /= pixrom_beat then
      pixrom_flushed := pixrom_beat;
      file_close(pixrom_trace);
      file_open(pixrom_trace, "${trace}", append_mode);
    end if;
  end postponed process;
end architecture;
