    ---- The AXI4-Lite registers

    -- A line of script.hex is one access: 1 to write or 0 to read, a 16-bit offset, 32 data bits.
    constant STEPS        : natural := ${registers.steps()};
    constant COMMIT_STEP  : natural := ${registers.commitStep()};
    constant SAMPLES      : natural := ${registers.samples()};  -- pixels, with their outputs before and after the switch
    constant SWITCH_BEATS : natural := SAMPLES + 16;

    type accesses is array (0 to STEPS - 1) of std_logic_vector(48 downto 0);
    variable script : accesses;
    variable sample_in : in_pixels(0 to SAMPLES - 1);
    variable sample_before, sample_after : out_pixels(0 to SAMPLES - 1);
    variable step, sample, waited : natural := 0;
    variable last_frame : integer := -1;  -- the latest beat with tuser
    variable switched, started, address_due, data_due : boolean := false;

    procedure load_script is
      file steps_file : text open read_mode is "${registers.folder()}/script.hex";
      file inputs     : text open read_mode is "${registers.folder()}/input.hex";
      file olds       : text open read_mode is "${registers.folder()}/before.hex";
      file news       : text open read_mode is "${registers.folder()}/after.hex";

      procedure load_line(file source : text; word : out std_logic_vector) is
        variable status : line_status;
      begin
        read_word(source, word, status);
        if status /= GOOD then
          abort("vectors", 0, "a file of ${registers.folder()} is short or damaged");
        end if;
      end procedure;
    begin
      for i in script'range loop
        load_line(steps_file, script(i));
      end loop;
      for i in sample_in'range loop
        load_line(inputs, sample_in(i));
        load_line(olds, sample_before(i));
        load_line(news, sample_after(i));
      end loop;
    end procedure;

    -- Frames start freely until the commit, which waits for them; then not for 16 beats.
    procedure mark_frame(tuser : inout std_logic) is
    begin
      if phase = WRITING then
        tuser := tuser and to_bit(step < COMMIT_STEP);
      else
        tuser := to_bit(to_make = SAMPLES or (switched and tuser = '1'));
        switched := switched or tuser = '1';
      end if;
      if tuser = '1' then
        last_frame := made;
      end if;
    end procedure;

    procedure take_sample(pixel : out natural; given : out in_pixel; expected : out out_pixel) is
    begin
      pixel := sample;
      given := sample_in(sample);
      expected := sample_after(sample) when switched else sample_before(sample);
      sample := (sample + 1) mod SAMPLES;
    end procedure;

    -- Address, data and response each take their own random time; an idle channel carries noise.
    procedure run_script is
      constant writes : std_logic := script(step)(48);
      constant offset : std_logic_vector(15 downto 0) := script(step)(47 downto 32);
      constant data   : std_logic_vector(31 downto 0) := script(step)(31 downto 0);
      constant dice   : std_logic_vector(2 downto 0) := noise(3);
      constant pixel  : natural := next_pixel(returned);
    begin
      if not started and (step /= COMMIT_STEP or returned > last_frame) then
        started := true;
        address_due := true;
        data_due := writes = '1';
      end if;
      if (s_axi_awvalid and s_axi_awready) or (s_axi_arvalid and s_axi_arready) then
        address_due := false;
      end if;
      if s_axi_wvalid and s_axi_wready then
        data_due := false;
      end if;
      s_axi_awvalid <= writes and to_bit(address_due) and (s_axi_awvalid or dice(0));
      s_axi_arvalid <= not writes and to_bit(address_due) and (s_axi_arvalid or dice(0));
      s_axi_wvalid <= to_bit(data_due) and (s_axi_wvalid or dice(1));
      s_axi_awaddr <= offset(s_axi_awaddr'range) when address_due and writes = '1' else
                      noise(s_axi_awaddr'length);
      s_axi_araddr <= offset(s_axi_araddr'range) when address_due and writes = '0' else
                      noise(s_axi_araddr'length);
      s_axi_wdata <= data when data_due else noise(32);
      s_axi_wstrb <= x"f";
      s_axi_bready <= dice(2);
      s_axi_rready <= dice(2);
      waited := waited + 1;
      if waited > PATIENCE then
        abort("register", pixel, "an AXI4-Lite access gets no response");
      elsif (s_axi_bvalid and s_axi_bready) or (s_axi_rvalid and s_axi_rready) then
        if not started or address_due or data_due
            or s_axi_bvalid /= writes or s_axi_rvalid /= not writes then
          abort("register", pixel, "an AXI4-Lite response came unasked");
        elsif (writes = '1' and s_axi_bresp /= "00") or (writes = '0' and s_axi_rresp /= "00") then
          abort("register", pixel, "an AXI4-Lite access was refused");
        elsif writes = '0' and s_axi_rdata /= data then
          abort("register", pixel,
                "offset " & hex(offset) & " reads " & hex(s_axi_rdata) & ", not " & hex(data));
        end if;
        step := step + 1;
        started := false;
        waited := 0;
      end if;
    end procedure;
