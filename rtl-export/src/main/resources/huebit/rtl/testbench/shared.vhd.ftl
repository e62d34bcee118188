<#-- What the VHDL testbenches of the top entity and of the blocks have in common. -->
<#macro entity name>
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.math_real.all;
use std.textio.all;

entity ${name} is
  generic (
<#nested>
    SEED     : natural := ${seed};
    DUMP     : string  := "";
    PROGRESS : natural := 0
  );
end entity;
</#macro>

<#macro support name folder phased=false>
<#local laned = phased && pixels gt 1>
    constant SHOWN_ERRORS : natural := 10;
    type line_status is (GOOD, ENDED, DAMAGED);

    file input_file, expected_file, dump_file : text;
    variable due       : natural := VECTORS;  -- the fewest vectors that may pass
    variable loaded    : natural := 0;  -- vectors read
    variable checked   : natural := 0;  -- vectors compared
    variable errors    : natural := 0;
    variable clocks    : natural := 0;  -- modulo 2**30
    variable exhausted : boolean := false;
    variable measured  : integer := LATENCY;
    variable seed1     : positive := SEED mod 2147483000 + 1;
    variable seed2     : positive := 20011;

    procedure say(message : string) is
      variable text_line : line;
    begin
      write(text_line, message);
      writeline(output, text_line);
      flush(output);
    end procedure;

    -- Ends the run. Nothing but the PASS line is a pass.
    procedure conclude is
    begin
      if DUMP /= "" then
        file_close(dump_file);
      end if;
      if errors /= 0 then
        say("FAIL: " & to_string(errors) & " error(s) in " & to_string(checked) & " pixels"<#if phased>
            & ", phase " & phases'image(phase)</#if>);
        report "${name} failed" severity failure;
<#if phased>
      elsif LATENCY < -1 or EXHAUSTIVE then
        say("PASS: " & to_string(checked) & " pixels");
</#if>
      else
        say("PASS: " & to_string(checked) & " pixels, latency " & to_string(measured));
      end if;
      std.env.finish;
      wait;
    end procedure;

    procedure note(kind : string; pixel : natural; message : string) is
    begin
      if errors < SHOWN_ERRORS then
        say("ERROR " & kind & ": pixel " & to_string(pixel) & ": " & message);
      end if;
      errors := errors + 1;
    end procedure;

    procedure abort(kind : string; pixel : natural; message : string) is
    begin
      note(kind, pixel, message);
      conclude;
    end procedure;

    function hex(word : std_logic_vector) return string is
      variable digits : string(1 to (word'length + 3) / 4) := to_hstring(to_x01(word));
    begin
      for i in digits'range loop
        if digits(i) >= 'A' then
          digits(i) := character'val(character'pos(digits(i)) + 32);
        end if;
      end loop;
      return digits;
    end function;

    procedure compare(pixel : natural; given, expected, got : std_logic_vector<#if laned>; lane : natural</#if>) is
      impure function values return string is
      begin
        return "input " & hex(given) & ", expected " & hex(expected) & ", got " & hex(got)<#if laned>
               & " in lane " & to_string(lane)</#if>;
      end function;
    begin
      if is_x(got) then
        note("unknown", pixel, values);
      elsif to_x01(got) /= expected then
        note("wrong", pixel, values);
      end if;
    end procedure;

    procedure record_output(got : std_logic_vector) is
      variable text_line : line;
    begin
      if DUMP /= "" then
        write(text_line, hex(got));
        writeline(dump_file, text_line);
      end if;
      checked := checked + 1;
    end procedure;

    impure function random(bound : positive) return natural is
      variable fraction : real;
    begin
      uniform(seed1, seed2, fraction);
      return integer(fraction * 1.0e9) mod bound;
    end function;

    impure function noise(bits : positive) return std_logic_vector is
      constant part   : std_logic_vector := std_logic_vector(to_unsigned(random(2**29), 29));
      variable result : std_logic_vector(bits - 1 downto 0);
    begin
      for i in result'range loop
        result(i) := part(part'low + i mod part'length);
      end loop;
      return result;
    end function;

    -- hread would take an overlong line, and x digits, without a word.
    procedure read_word(file source : text; word : out std_logic_vector; status : out line_status) is
      constant DIGITS    : positive := (word'length + 3) / 4;
      variable padded    : std_logic_vector(4 * DIGITS - 1 downto 0);
      variable text_line : line;
      variable length    : natural := 0;
      variable parsed    : boolean := false;
    begin
      while length = 0 and not endfile(source) loop
        readline(source, text_line);
        length := text_line'length;
        if length > 0 and text_line(text_line'right) = CR then
          length := length - 1;
        end if;
      end loop;
      if length = DIGITS then
        hread(text_line, padded, parsed);
      end if;
      deallocate(text_line);
      word := padded(word'length - 1 downto 0);
      if length = 0 then
        status := ENDED;
      elsif parsed and not is_x(padded) and (or (padded srl word'length)) = '0' then
        status := GOOD;
      else
        status := DAMAGED;
      end if;
    end procedure;

    -- The next line of both files, unless they are exhausted.
    procedure read_vector(given, expected : out std_logic_vector) is
      variable in_status, expected_status : line_status;
    begin
<#nested>
      exhausted := in_status /= GOOD or expected_status /= GOOD;
      if not exhausted then
        loaded := loaded + 1;
      elsif in_status = DAMAGED then
        abort("vectors", loaded, "its line of input.hex is damaged");
      elsif expected_status = DAMAGED then
        abort("vectors", loaded, "its line of expected.hex is damaged");
      elsif expected_status = GOOD then
        abort("vectors", loaded, "input.hex has no line for it");
      elsif in_status = GOOD then
        abort("vectors", loaded, "expected.hex has no line for it");
      elsif loaded < due then
        abort("vectors", loaded, "both vector files end before it");
      end if;
    end procedure;

    procedure open_vectors is
      variable in_status, expected_status : file_open_status;
    begin
      loaded := 0;
      exhausted := false;
      file_open(in_status, input_file, "${folder}/input.hex", read_mode);
      file_open(expected_status, expected_file, "${folder}/expected.hex", read_mode);
      if in_status /= open_ok or expected_status /= open_ok then
        abort("vectors", 0, "the vector files do not open; run from the kit's folder");
      end if;
    end procedure;

    procedure start is
    begin
      if DUMP /= "" then
        file_open(dump_file, DUMP, write_mode);
      end if;
      open_vectors;
    end procedure;

    procedure tick is
    begin
      if PROGRESS > 0 and clocks mod PROGRESS = 0 then
        say("PROGRESS " & to_string(checked));
      end if;
      clocks := (clocks + 1) mod 2**30;
    end procedure;
</#macro>
