-- The kit's converter with a FIFO behind it. The tests plant faults in it.
library ieee;
use ieee.std_logic_1164.all;

entity mine is
  port (
    aclk, aresetn : in std_logic;
    s_axis_tdata : in std_logic_vector(14 downto 0);
    s_axis_tvalid, s_axis_tuser, s_axis_tlast : in std_logic;
    s_axis_tready : out std_logic;
    m_axis_tdata : out std_logic_vector(14 downto 0);
    m_axis_tvalid, m_axis_tuser, m_axis_tlast : out std_logic;
    m_axis_tready : in std_logic
  );
end entity;

architecture rtl of mine is
  type beats is array (0 to 511) of std_logic_vector(16 downto 0);
  signal fifo : beats;
  signal given, taken, written, read : natural := 0;
  signal beat, head : std_logic_vector(16 downto 0);
  signal odd, ready, valid, admit, room, clear, pop, offer : std_logic := '0';
begin
  admit <= '1';
  room <= '1' when written - read < 512 else '0';
  clear <= not aresetn;
  pop <= m_axis_tready;
  head <= fifo(read mod 512);
  offer <= '1' when written > read else '0';

  core : entity work.mix
    port map (
      aclk => aclk, aresetn => aresetn,
      s_axis_tdata => s_axis_tdata, s_axis_tuser => s_axis_tuser, s_axis_tlast => s_axis_tlast,
      s_axis_tvalid => s_axis_tvalid and admit, s_axis_tready => ready,
      m_axis_tdata => beat(14 downto 0), m_axis_tuser => beat(15), m_axis_tlast => beat(16),
      m_axis_tvalid => valid, m_axis_tready => room
    );

  s_axis_tready <= ready and admit;
  m_axis_tdata <= head(14 downto 0);
  m_axis_tuser <= head(15);
  m_axis_tlast <= head(16);
  m_axis_tvalid <= offer;

  process (aclk)
  begin
    if rising_edge(aclk) then
      odd <= not odd;
      if s_axis_tvalid and s_axis_tready then
        given <= given + 1;
      end if;
      if valid and room then
        fifo(written mod 512) <= beat;
        written <= written + 1;
      end if;
      if offer and pop then
        read <= read + 1;
        taken <= taken + 1;
      end if;
      if clear then
        written <= 0;
        read <= 0;
      end if;
      -- more
    end if;
  end process;
end architecture;
