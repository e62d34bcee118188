package huebit.model.circuit;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What a design may be called: its name becomes a Verilog module, a VHDL entity and a C prefix. */
public final class ModuleNames {
  private static final int MAX_LENGTH = 64;

  // IEEE 1800-2017, which includes Verilog-2005's: lint tools read .v files as SystemVerilog.
  private static final Set<String> VERILOG =
      words(
          """
          accept_on alias always always_comb always_ff always_latch and assert assign assume automatic
          before begin bind bins binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle
          checker class clocking cmos config const constraint context continue cover covergroup
          coverpoint cross deassign default defparam design disable dist do edge else end endcase
          endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface
          endmodule endpackage endprimitive endprogram endproperty endsequence endspecify endtable
          endtask enum event eventually expect export extends extern final first_match for force
          foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone
          ignore_bins illegal_bins implements implies import incdir include initial inout input inside
          instance int integer interconnect interface intersect join join_any join_none large let
          liblist library local localparam logic longint macromodule matches medium modport module
          nand negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or output
          package packed parameter pmos posedge primitive priority program property protected pull0
          pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase
          randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos rpmos
          rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared
          sequence shortint shortreal showcancelled signed small soft solve specify specparam static
          string strong strong0 strong1 struct super supply0 supply1 sync_accept_on sync_reject_on
          table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0
          tri1 triand trior trireg type typedef union unique unique0 unsigned until until_with untyped
          use uwire var vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard wire
          with within wor xnor xor bool wreal mailbox semaphore randomize
          """);

  // IEEE 1076-2008.
  private static final Set<String> VHDL =
      words(
          """
          abs access after alias all and architecture array assert assume assume_guarantee attribute
          begin block body buffer bus case component configuration constant context cover default
          disconnect downto else elsif end entity exit fairness file for force function generate
          generic group guarded if impure in inertial inherit inout is label library linkage literal
          loop map mod nand new next nor not null of on open or others out package parameter port
          postponed procedure process property protected pure range record register reject release rem
          report restrict restrict_guarantee return rol ror select sequence severity shared signal sla
          sll sra srl strong subtype then to transport type unaffected units until use variable vmode
          vprop vunit wait when while with xnor xor
          """);

  // Not keywords, but a module of the same name would hide them.
  private static final Set<String> IN_USE =
      words(
          """
          ieee std work textio numeric_std std_logic_1164 std_logic std_ulogic std_logic_vector
          std_ulogic_vector natural positive boolean character true false line text resize minimum
          maximum shift_left shift_right to_integer to_signed to_unsigned rising_edge aclk aresetn
          rom_dir
          """);

  private ModuleNames() {}

  /** Why a design cannot have this name, if it cannot. */
  public static Optional<String> fault(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (name.length() > MAX_LENGTH || !name.matches("[A-Za-z](_?[A-Za-z0-9])*")) {
      return Optional.of(
          "a name starts with a letter, has at most "
              + MAX_LENGTH
              + " letters, digits and single underscores, and does not end in one");
    }
    String instead = "; try \"" + name + "_core\"";
    if (VERILOG.contains(lower) || VHDL.contains(lower)) {
      return Optional.of(
          "that is a "
              + (VERILOG.contains(lower) ? "Verilog" : "VHDL")
              + " keyword, so it cannot name a module"
              + instead);
    }
    if (IN_USE.contains(lower) || lower.matches("[sm]_axis?_[a-z]+")) {
      return Optional.of("the generated HDL uses that name for something else" + instead);
    }
    return Optional.empty();
  }

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+", -1));
  }
}
