package huebit.rtl.netlist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Nets that one index steers alike, which share a case statement. The last arm has no codes. */
record CaseTable(Net index, List<Arm> arms) {
  record Arm(List<Literal> codes, List<Assignment> assignments) {}

  private record Steering(Net index, List<List<Literal>> codes) {}

  /** The tables of those assignments that are cases. None of them may feed another. */
  static List<CaseTable> of(List<Assignment> assignments) {
    Map<Steering, CaseTable> tables = new LinkedHashMap<>();
    for (Assignment assignment : assignments) {
      if (assignment.value() instanceof Expr.Case choices) {
        List<Expr.Branch> branches = new ArrayList<>(choices.branches());
        branches.add(new Expr.Branch(List.of(), choices.otherwise()));
        Steering steering =
            new Steering(choices.index(), branches.stream().map(Expr.Branch::codes).toList());
        List<Arm> arms = tables.computeIfAbsent(steering, CaseTable::empty).arms;
        for (int arm = 0; arm < arms.size(); arm++) {
          arms.get(arm)
              .assignments
              .add(new Assignment(assignment.target(), branches.get(arm).value()));
        }
      }
    }
    return List.copyOf(tables.values());
  }

  /** Whether each arm sets only one net, and so takes only one line. */
  boolean isNarrow() {
    return arms.get(0).assignments.size() == 1;
  }

  private static CaseTable empty(Steering steering) {
    return new CaseTable(
        steering.index,
        steering.codes.stream().map(codes -> new Arm(codes, new ArrayList<>())).toList());
  }
}
