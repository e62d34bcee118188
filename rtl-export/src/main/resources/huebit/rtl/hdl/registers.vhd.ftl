<#include "vhdl.ftl">
<#assign registers = map.registers() bits = map.addressWidth() last = map.stages()?last
    names = longest(registers?map(r -> r.name())) column = [names + 2, 13]?max
    types = longest(registers?map(r -> typed(r.format())))>
<#function at offset>
  <#return bits + "x\"" + hex(offset, ((bits + 3) / 4)?floor) + "\"">
</#function>
<#function field word low format>
  <#return word + "(" + isBit(format)?then("", (low + format.width() - 1) + " downto ") + low + ")">
</#function>
<#function initial register>
  <#local word = register.memory().name() + "_rom(" + register.address() + ")" format = register.format()>
  <#if register.memory().fields()?size gt 1 || isBit(format)>
    <#local word = field(word, register.lowestBit(), format)>
  </#if>
  <#return format.signed()?then("signed(" + word + ")", word)>
</#function>
<#function written format>
  <#local data = field("s_axi_wdata", 0, format)>
  <#return isBit(format)?then(data, kind(format) + "(" + data + ")")>
</#function>
<@libraries/>
use work.${name}_pkg.all;

<@registersPurpose "--"/>
entity ${name}_registers is
  generic (
    ROM_DIR : string := "rom"
  );
  port (
<@ports rtl.ports()[0..1] + axiPorts column ";"/>
    ${"ce"?right_pad(column)} : in  std_logic;  -- the pipeline moves on
    ${"frame_start_i"?right_pad(column)} : in  std_logic;  -- a frame's first beat is at its input
<#list registers as register>
    ${(register.name() + "_o")?right_pad(column)} : out ${(typed(register.format()) + register?has_next?then(";", ""))?right_pad(types + 1)}  -- ${register.format()}
</#list>
  );
end entity ${name}_registers;

architecture rtl of ${name}_registers is

<#list map.memories() as memory>
  constant ${memory.name()}_rom : word_array :=
      read_rom(ROM_DIR & "/${memory.name()}.hex", depth => ${memory.depth()}, width => ${memory.width()});
</#list>

<#list registers as register>
  signal ${(register.name() + "_shadow")?right_pad(names + 7)} : ${typed(register.format())};
</#list>

  signal armed          : std_logic;
  signal token          : ${vector(last)};
<#if last gt 1>
  signal token_r        : std_logic_vector(${last - 1} downto 1);
</#if>
  signal committing     : std_logic;
  signal writing        : std_logic;
  signal write_done     : std_logic;
  signal write_error    : std_logic;
  signal write_offset   : unsigned(${bits - 1} downto 0);
  signal whole_word     : std_logic;
  signal to_control     : std_logic;
  signal to_coefficient : std_logic;
  signal read_done      : std_logic;
  signal read_error     : std_logic;
  signal read_offset    : unsigned(${bits - 1} downto 0);

begin

  -- The switch. token(n) marks the frame's first beat while it is about to enter stage n + 1.
<#if last == 1>
  token(0)   <= armed and frame_start_i;
  committing <= armed;
<#else>
  token      <= token_r & (armed and frame_start_i);
  committing <= armed or (or token_r);

  process (aclk)
  begin
    if rising_edge(aclk) then
      if aresetn = '0' then
        token_r <= (others => '0');
      elsif ce = '1' then
        token_r <= token(${last - 2} downto 0);
      end if;
    end if;
  end process;
</#if>
<#list map.stages() as stage>

  -- The coefficients of pipeline stage ${stage}.
  process (aclk)
  begin
    if rising_edge(aclk) then
      if aresetn = '0' then
<#list registers?filter(r -> r.stage() == stage) as register>
        ${(register.name() + "_o")?right_pad(names + 2)} <= ${initial(register)};
</#list>
      elsif ce = '1' and token(${stage - 1}) = '1' then
<#list registers?filter(r -> r.stage() == stage) as register>
        ${(register.name() + "_o")?right_pad(names + 2)} <= ${register.name()}_shadow;
</#list>
      end if;
    end if;
  end process;
</#list>

  -- Writes. Address and data are taken together, a cycle after both are on offer.
  write_offset   <= unsigned(s_axi_awaddr(${bits - 1} downto 2)) & "00";
  whole_word     <= and s_axi_wstrb;
  to_control     <= whole_word and (write_offset ?= ${at(0)});
  to_coefficient <= whole_word and not committing and
      (write_offset ?>= ${at(registers?first.offset())}) and (write_offset ?<= ${at(registers?last.offset())});

  process (aclk)
  begin
    if rising_edge(aclk) then
      if aresetn = '0' then
        writing     <= '0';
        write_done  <= '0';
        write_error <= '0';
        armed       <= '0';
      else
        writing <= s_axi_awvalid and s_axi_wvalid and not writing and not write_done;
        if writing = '1' then
          write_done  <= '1';
          write_error <= not to_control and not to_coefficient;
        elsif s_axi_bready = '1' then
          write_done <= '0';
        end if;
        if writing = '1' and to_control = '1' then
          armed <= s_axi_wdata(0);
        elsif ce = '1' and token(0) = '1' then
          armed <= '0';
        end if;
      end if;
    end if;
  end process;

  process (aclk)
  begin
    if rising_edge(aclk) then
      if aresetn = '0' then
<#list registers as register>
        ${(register.name() + "_shadow")?right_pad(names + 7)} <= ${initial(register)};
</#list>
      elsif writing = '1' and to_coefficient = '1' then
        case write_offset is
<#list registers as register>
          when ${at(register.offset())} => ${(register.name() + "_shadow")?right_pad(names + 7)} <= ${written(register.format())};
</#list>
          when others => null;
        end case;
      end if;
    end if;
  end process;

  s_axi_awready <= writing;
  s_axi_wready  <= writing;
  s_axi_bvalid  <= write_done and aresetn;
  s_axi_bresp   <= write_error & '0';

  -- Reads. A signed coefficient comes back sign-extended.
  read_offset <= unsigned(s_axi_araddr(${bits - 1} downto 2)) & "00";

  process (aclk)
  begin
    if rising_edge(aclk) then
      if aresetn = '0' then
        read_done   <= '0';
        read_error  <= '0';
        s_axi_rdata <= (others => '0');
      elsif read_done = '1' then
        read_done <= not s_axi_rready;
      elsif s_axi_arvalid = '1' then
        read_done  <= '1';
        read_error <= '0';
        case read_offset is
          when ${at(0)} => s_axi_rdata <= (0 => committing, others => '0');  -- CONTROL
          when ${at(4)} => s_axi_rdata <= x"${hex(map.layout(), 8)}";  -- LAYOUT
<#list registers as register>
          when ${at(register.offset())} => s_axi_rdata <= std_logic_vector(${isBit(register.format())?then("to_unsigned", "resize")}(${register.name()}_shadow, 32));
</#list>
          when others =>
            read_error  <= '1';
            s_axi_rdata <= (others => '0');
        end case;
      end if;
    end if;
  end process;

  s_axi_arready <= not read_done and aresetn;
  s_axi_rvalid  <= read_done and aresetn;
  s_axi_rresp   <= read_error & '0';

end architecture rtl;
