-- Does what player.v does.
<#function scalar port><#return port.width() == 1 && !port.name()?ends_with("data")></#function>
library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;

entity player is
end entity;

architecture test of player is
  signal aclk : std_logic := '0';
<#list inputs + outputs as port>
  signal ${port.name()} : std_logic<#if !scalar(port)>_vector(${port.width() - 1} downto 0)</#if>;
</#list>
begin
  dut : entity work.${name} port map (aclk => aclk<#list inputs + outputs as port>, ${port.name()} => ${port.name()}</#list>);

  process
    file script : text open read_mode is "script.txt";
    variable row : line;
    variable word : std_logic_vector(${width - 1} downto 0);
    variable probe : std_logic;
<#list channels as channel>
    variable ${channel}_held : std_logic := '0';
</#list>
  begin
    while not endfile(script) loop
      readline(script, row);
      read(row, word);
<#assign top = width>
<#list inputs as port>
  <#assign top -= port.width() value = "word(" + scalar(port)?then("", (top + port.width() - 1) + " downto ") + top + ")">
  <#list channels?filter(c -> port.name()?starts_with(c)) as c>
      if not ${c}_held then ${port.name()} <= ${value}; end if;
  <#else>
      ${port.name()} <= <#if port.name() == "m_axis_tready">not </#if>${value};
  </#list>
</#list>
      wait for 1 ns;
      probe := s_axis_tready;
      m_axis_tready <= not m_axis_tready;
      wait for 1 ns;
      write(output, <#list inputs + outputs as port>to_string(${port.name()}) & " " & </#list>to_string(probe) & LF);
<#list channels as channel>
      ${channel}_held := aresetn and ${channel}valid and not ${channel}ready;
</#list>
      aclk <= '1';
      wait for 1 ns;
      aclk <= '0';
    end loop;
    wait;
  end process;
end architecture;
