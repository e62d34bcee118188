<#include "vhdl.ftl">
<@header "--"/>
-- VHDL-2008. The top entity is at the end of the file.

<@libraries/>
use std.textio.all;

package ${name}_pkg is

  type word_array is array (natural range <>) of unsigned;

  -- The words of a file that has one hexadecimal word a line. Other lines are comments.
  impure function read_rom(path : string; depth, width : positive) return word_array;

  -- An address as an index into a ROM.
  function to_index(address : unsigned; depth : positive) return natural;

  -- A bit as the number 0 or 1.
  function to_unsigned(flag : std_logic; width : positive) return unsigned;

end package ${name}_pkg;

package body ${name}_pkg is

  impure function read_rom(path : string; depth, width : positive) return word_array is
    subtype contents is word_array(0 to depth - 1)(width - 1 downto 0);
    file source : text open read_mode is path;

    impure function next_word return unsigned is
      variable row  : line;
      variable word : unsigned(width - 1 downto 0);
      variable good : boolean := false;
    begin
      while not good and not endfile(source) loop
        readline(source, row);
        hread(row, word, good);
      end loop;
      assert good report path & " has too few words, or one that is too wide" severity failure;
      return word;
    end function;

    impure function read_for_synthesis return contents is
      variable words : contents;
    begin
      for i in contents'range loop
        words(i) := next_word;
      end loop;
      return words;
    end function;

    -- A large ROM would overflow a simulator's stack, as a variable or as a result of fixed size.
    -- pragma translate_off
    impure function read_for_simulation return word_array is
      type pointer is access contents;
      variable words : pointer := new contents;
    begin
      for i in contents'range loop
        words(i) := next_word;
      end loop;
      return words.all;
    end function;
    -- pragma translate_on
  begin
    -- pragma translate_off
    return read_for_simulation;
    -- pragma translate_on
    return read_for_synthesis;
  end function;

  function to_index(address : unsigned; depth : positive) return natural is
  begin
    -- A stage that holds no pixel may present any address, and the word is then ignored.
    -- pragma translate_off
    if is_x(std_logic_vector(address)) or address >= depth then
      return 0;
    end if;
    -- pragma translate_on
    return to_integer(address);
  end function;

  function to_unsigned(flag : std_logic; width : positive) return unsigned is
    variable number : unsigned(width - 1 downto 0) := (others => '0');
  begin
    number(0) := flag;
    return number;
  end function;

end package body ${name}_pkg;
