<#include "vhdl.ftl">
<#assign depth = rtl.latency() - 1 width = outputs.width()>
<#function arriving flag>
  <#return (depth == 0)?then("s_axis_t" + flag, flag + "_r(" + depth + ")")>
</#function>
<#function shifted flag>
  <#return (depth == 1)?then("(1 => s_axis_t" + flag + ")", flag + "_r(" + (depth - 1) + " downto 1) & s_axis_t" + flag)>
</#function>
library ieee;
use ieee.std_logic_1164.all;

<@streamPurpose "--"/>
entity ${name}_stream is
  port (
<@ports rtl.ports()?filter(p -> !p.name()?starts_with("s_axi_") && p.name() != "s_axis_tdata") 13 ";"/>
    ce_o          : out std_logic;  -- moves the datapath on
    result_i      : in  ${vector(width)}  -- ${plural(depth, "enabled cycle")} after its input
  );
end entity ${name}_stream;

architecture rtl of ${name}_stream is

  -- Beats are tuser & tlast & tdata.
  signal new_beat   : ${vector(width + 2)};
  signal out_beat   : ${vector(width + 2)};
  signal skid_beat  : ${vector(width + 2)};
  signal out_valid  : std_logic;
  signal skid_empty : std_logic;
  signal waiting    : std_logic;
<#if depth gt 0>

  signal valid_r : std_logic_vector(${depth} downto 1);
  signal user_r  : std_logic_vector(${depth} downto 1);
  signal last_r  : std_logic_vector(${depth} downto 1);
</#if>

begin
<#if depth gt 0>

  -- The flags move in step with the datapath.
  process (aclk)
  begin
    if rising_edge(aclk) then
      if skid_empty = '1' then
        valid_r <= ${shifted("valid")};
        user_r  <= ${shifted("user")};
        last_r  <= ${shifted("last")};
      end if;
      if aresetn = '0' then
        valid_r <= (others => '0');
      end if;
    end if;
  end process;
</#if>

  new_beat <= ${arriving("user")} & ${arriving("last")} & result_i;
  waiting  <= ${arriving("valid")} or not skid_empty;

  process (aclk)
  begin
    if rising_edge(aclk) then
      if aresetn = '0' then
        out_beat   <= (others => '0');
        out_valid  <= '0';
        skid_empty <= '1';
      elsif out_valid = '0' or m_axis_tready = '1' then
        if waiting = '1' then
          out_beat <= new_beat when skid_empty = '1' else skid_beat;
        end if;
        out_valid  <= waiting;
        skid_empty <= '1';
      else
        skid_empty <= not waiting;
      end if;
      if skid_empty = '1' then
        skid_beat <= new_beat;
      end if;
    end if;
  end process;

  -- Nothing is accepted or offered from the moment that reset is asserted.
  s_axis_tready <= skid_empty and aresetn;
  m_axis_tvalid <= out_valid and aresetn;
  m_axis_tuser  <= out_beat(${width + 1});
  m_axis_tlast  <= out_beat(${width});
  m_axis_tdata  <= out_beat(${width - 1} downto 0);
  ce_o          <= skid_empty;

end architecture rtl;
