<#-- What the Verilog testbenches of the top module and of the blocks have in common. -->
<#macro module name clock>
`ifdef EXTERNAL_CLOCK  // tb/verilator_main.cpp
module ${name} (
    input  wire clock,
    output reg  failed = 1'b0
);
  wire ${clock} = clock;
`else
module ${name};
  reg ${clock} = 1'b0;
  reg failed = 1'b0;
  always #5 ${clock} = !${clock};
`endif
</#macro>

<#macro support name folder phased=false>
<#local laned = phased && pixels gt 1>
  localparam integer SHOWN_ERRORS = 10;
  localparam integer CR = 13, LF = 10, EOF = -1;
  localparam [1:0] WORD = 2'd0, END = 2'd1, DAMAGED = 2'd2;

  integer input_file, expected_file;
  integer dump_file = 0;
  integer due = VECTORS;  // the fewest vectors that may pass
  integer loaded = 0;  // vectors read
  integer checked = 0;  // vectors compared
  integer errors = 0;
  integer heartbeat = 0;
  integer clocks = 0;
  reg exhausted = 1'b0;
  reg done = 1'b0;
  reg [31:0] random = SEED;
  reg [8*256-1:0] path;

  // Ends the run. Nothing but the PASS line is a pass.
  task conclude;
    begin
      if (!done) begin
        done = 1'b1;
        failed = errors != 0;
        if (dump_file != 0) $fclose(dump_file);
<#if phased>
        if (errors != 0)
          $display("FAIL: %0d error(s) in %0d pixels, phase %0s", errors, checked, name_of(phase));
        else if (LATENCY < -1 || exhaustive) $display("PASS: %0d pixels", checked);
<#else>
        if (errors != 0) $display("FAIL: %0d error(s) in %0d pixels", errors, checked);
</#if>
        else $display("PASS: %0d pixels, latency %0d", checked, latency);
`ifndef EXTERNAL_CLOCK
        if (errors != 0) $fatal(1, "${name} failed");
`endif
        $finish;
      end
    end
  endtask

  task note(input [8*8-1:0] kind, input integer pixel, input [8*72-1:0] text);
    begin
      if (errors < SHOWN_ERRORS && !done) $display("ERROR %0s: pixel %0d: %0s", kind, pixel, text);
      errors = errors + 1;
    end
  endtask

  task abort(input [8*8-1:0] kind, input integer pixel, input [8*72-1:0] text);
    begin
      note(kind, pixel, text);
      conclude;
    end
  endtask

  task compare(input integer pixel, input [IN_BITS-1:0] in, input [OUT_BITS-1:0] expected,
               input [OUT_BITS-1:0] got<#if laned>, input integer lane</#if>);
    begin
      if (got !== expected) begin
        if (errors < SHOWN_ERRORS && !done) begin
          if (^got === 1'bx) $write("ERROR unknown");
          else $write("ERROR wrong");
<#if laned>
          $display(": pixel %0d: input %h, expected %h, got %h in lane %0d", pixel, in, expected,
                   got, lane);
<#else>
          $display(": pixel %0d: input %h, expected %h, got %h", pixel, in, expected, got);
</#if>
        end
        errors = errors + 1;
      end
    end
  endtask

  // Xorshift, because $random differs between simulators.
  task shuffle;
    begin
      random = random ^ (random << 13);
      random = random ^ (random >> 17);
      random = random ^ (random << 5);
    end
  endtask

  // $fscanf would take a cut or an overlong line, and x digits, without a word.
  task read_word(input integer file, input integer bits, output [WORD_BITS-1:0] word,
                 output [1:0] status);
    integer c, digits;
    begin
      word = 0;
      digits = 0;
      c = $fgetc(file);
      while (c == LF || c == CR) c = $fgetc(file);
      while (c >= "0" && c <= "9" || (c | 32) >= "a" && (c | 32) <= "f") begin
        word = {word[WORD_BITS-5:0], c[3:0] + (c[6] ? 4'd9 : 4'd0)};
        digits = digits + 1;
        c = $fgetc(file);
      end
      if (c == EOF && digits == 0) status = END;
      else if (c != LF && c != CR && c != EOF) status = DAMAGED;
      else status = digits == (bits + 3) / 4 && word >> bits == 0 ? WORD : DAMAGED;
    end
  endtask

  // The next line of both files, unless they are exhausted.
  task read_vector(output [IN_BITS-1:0] in, output [OUT_BITS-1:0] expected);
    reg [WORD_BITS-1:0] word;
    reg [1:0] in_status, expected_status;
    begin
      <#nested>read_word(input_file, IN_BITS, word, in_status);
      in = word[IN_BITS-1:0];
      read_word(expected_file, OUT_BITS, word, expected_status);
      expected = word[OUT_BITS-1:0];
      exhausted = in_status != WORD || expected_status != WORD;
      if (!exhausted) loaded = loaded + 1;
      else if (in_status == DAMAGED) abort("vectors", loaded, "its line of input.hex is damaged");
      else if (expected_status == DAMAGED)
        abort("vectors", loaded, "its line of expected.hex is damaged");
      else if (expected_status == WORD) abort("vectors", loaded, "input.hex has no line for it");
      else if (in_status == WORD) abort("vectors", loaded, "expected.hex has no line for it");
      else if (loaded < due) abort("vectors", loaded, "both vector files end before it");
    end
  endtask

  task open_vectors;
    begin
      loaded = 0;
      exhausted = 1'b0;
      input_file = $fopen("${folder}/input.hex", "r");
      expected_file = $fopen("${folder}/expected.hex", "r");
      if (input_file == 0 || expected_file == 0)
        abort("vectors", 0, "the vector files do not open; run from the kit's folder");
    end
  endtask

  task start;
    begin
      open_vectors;
      if ($value$plusargs("seed=%d", random)) random = random * 32'h9e3779b9 | 32'd1;
      if (!$value$plusargs("progress=%d", heartbeat)) heartbeat = 0;
      if ($value$plusargs("dump=%s", path)) dump_file = $fopen(path, "w");
`ifndef EXTERNAL_CLOCK
      if ($value$plusargs("waves=%s", path)) begin
        $dumpfile(path);
        $dumpvars(0, ${name});
      end
`endif
    end
  endtask

  task tick;
    begin
      if (heartbeat > 0 && clocks % heartbeat == 0) begin
        $display("PROGRESS %0d", checked);
        $fflush;
      end
      clocks = clocks + 1;
      shuffle;
    end
  endtask
</#macro>
