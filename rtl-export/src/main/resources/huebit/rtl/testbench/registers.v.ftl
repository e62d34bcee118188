  // ---- The AXI4-Lite registers

  // A line of script.hex is one access: 1 to write or 0 to read, a 16-bit offset, and 32 data bits.
  localparam integer STEPS = ${registers.steps()};
  localparam integer COMMIT_STEP = ${registers.commitStep()};
  localparam integer SAMPLES = ${registers.samples()};  // pixels, with their outputs before and after the switch
  localparam integer SWITCH_BEATS = SAMPLES + 16;

  reg [48:0] script[0:STEPS-1];
  reg [IN_BITS-1:0] sample_in[0:SAMPLES-1];
  reg [OUT_BITS-1:0] sample_before[0:SAMPLES-1], sample_after[0:SAMPLES-1];
  integer step = 0, sample = 0, waited = 0;
  integer last_frame = -1;  // the latest beat with tuser
  reg switched = 1'b0, started = 1'b0, address_due = 1'b0, data_due = 1'b0;

  task load_line(input integer file, input integer bits, output [WORD_BITS-1:0] word);
    reg [1:0] status;
    begin
      status = DAMAGED;
      if (file != 0) read_word(file, bits, word, status);
      if (status != WORD) abort("vectors", 0, "a file of ${registers.folder()} is short or damaged");
    end
  endtask

  initial begin : load_script
    integer steps, inputs, olds, news, i;
    reg [WORD_BITS-1:0] word;
    steps = $fopen("${registers.folder()}/script.hex", "r");
    inputs = $fopen("${registers.folder()}/input.hex", "r");
    olds = $fopen("${registers.folder()}/before.hex", "r");
    news = $fopen("${registers.folder()}/after.hex", "r");
    for (i = 0; i < STEPS; i = i + 1) begin
      load_line(steps, 49, word);
      script[i] = word[48:0];
    end
    for (i = 0; i < SAMPLES; i = i + 1) begin
      load_line(inputs, IN_BITS, word);
      sample_in[i] = word[IN_BITS-1:0];
      load_line(olds, OUT_BITS, word);
      sample_before[i] = word[OUT_BITS-1:0];
      load_line(news, OUT_BITS, word);
      sample_after[i] = word[OUT_BITS-1:0];
    end
  end

  // Frames start freely until the commit, which waits for them; then not for 16 beats.
  task mark_frame(inout [1:0] marks);
    begin
      if (phase == WRITING) marks[1] = marks[1] && step < COMMIT_STEP;
      else marks[1] = to_make == SAMPLES || switched && marks[1];
      switched = switched || phase == SWITCH && marks[1];
      if (marks[1]) last_frame = made;
    end
  endtask

  task take_sample(output integer pixel, output [IN_BITS-1:0] in, output [OUT_BITS-1:0] expected);
    begin
      pixel = sample;
      in = sample_in[sample];
      expected = switched ? sample_after[sample] : sample_before[sample];
      sample = (sample + 1) % SAMPLES;
    end
  endtask

<#assign top = registers.addressBits() - 1>
  // Address, data and response each take their own random time; an idle channel carries noise.
  task run_script;
    reg write;
    reg [15:0] offset;
    reg [31:0] data;
    begin
      {write, offset, data} = script[step];
      if (!started && (step != COMMIT_STEP || returned > last_frame))
        {started, address_due, data_due} = {2'b11, write};
      if (s_axi_awvalid && s_axi_awready || s_axi_arvalid && s_axi_arready) address_due = 1'b0;
      if (s_axi_wvalid && s_axi_wready) data_due = 1'b0;
      s_axi_awvalid <= write && address_due && (s_axi_awvalid || random[18]);
      s_axi_arvalid <= !write && address_due && (s_axi_arvalid || random[18]);
      s_axi_wvalid <= data_due && (s_axi_wvalid || random[19]);
      s_axi_awaddr <= write && address_due ? offset[${top}:0] : random[${top}:0];
      s_axi_araddr <= !write && address_due ? offset[${top}:0] : random[${top}:0];
      s_axi_wdata <= data_due ? data : random;
      s_axi_wstrb <= 4'hf;
      s_axi_bready <= random[20];
      s_axi_rready <= random[20];
      waited = waited + 1;
      if (waited > PATIENCE) begin
        abort("register", next_pixel(returned), "an AXI4-Lite access gets no response");
      end else if (s_axi_bvalid && s_axi_bready || s_axi_rvalid && s_axi_rready) begin
        if (!started || address_due || data_due || {s_axi_bvalid, s_axi_rvalid} !== {write, !write})
          abort("register", next_pixel(returned), "an AXI4-Lite response came unasked");
        else if ((write ? s_axi_bresp : s_axi_rresp) !== 2'b00)
          abort("register", next_pixel(returned), "an AXI4-Lite access was refused");
        else if (!write && s_axi_rdata !== data) begin
          $display("ERROR register: pixel %0d: offset %h reads %h, not %h", next_pixel(returned),
                   offset, s_axi_rdata, data);
          errors = errors + 1;
          conclude;
        end
        step = step + 1;
        started = 1'b0;
        waited = 0;
      end
    end
  endtask
