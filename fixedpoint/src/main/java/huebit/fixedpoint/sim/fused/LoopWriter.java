package huebit.fixedpoint.sim.fused;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import huebit.fixedpoint.sim.fused.Group.Style;
import huebit.fixedpoint.sim.lanes.Instruction;
import huebit.fixedpoint.sim.lanes.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the class of one {@link Loop}. */
final class LoopWriter {
  private static final String NAME = Type.getInternalName(Loop.class) + "Body";
  private static final String OBJECT = Type.getInternalName(Object.class);
  private static final String TABLES = Type.getDescriptor(Object[].class);

  // The local variables: the parameters of Loop.run, then the loop's counter.
  private static final int INPUTS = 1;
  private static final int OUTPUTS = 2;
  private static final int FIRST = 3;
  private static final int COUNT = 4;
  private static final int INTS = 5;
  private static final int LONGS = 6;
  private static final int PIXEL = 7;

  /** One channel of the inputs or of the outputs. */
  private record Channel(int side, long number) {}

  /** An index in the form that a permutation takes. */
  private record Shuffle(Instruction index) {}

  private final Group group;
  private final ToIntFunction<Instruction> offset;
  private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final MethodVisitor code;
  private final VectorCalls vectors;
  private final Map<Object, Integer> locals = new HashMap<>();
  private final List<Object> tables = new ArrayList<>();

  /** {@code offset} tells where a value's scratch row starts. */
  LoopWriter(Group group, int lanes, ToIntFunction<Instruction> offset) {
    this.group = group;
    this.offset = offset;
    type.visit(V17, ACC_FINAL, NAME, null, OBJECT, new String[] {Type.getInternalName(Loop.class)});
    type.visitField(ACC_FINAL, "tables", TABLES, null, null);
    constructor();
    code = type.visitMethod(ACC_PUBLIC, "run", "([[I[[III[I[J)V", null, null);
    vectors = new VectorCalls(code, group.style() == Style.WIDE);
    fetchArrays(lanes);
    loop(
        switch (group.style()) {
          case NARROW -> lanes;
          case WIDE -> lanes / 2;
          case SCALAR -> 1;
        });
  }

  byte[] bytes() {
    return type.toByteArray();
  }

  /** What the class's constructor takes. */
  Object[] tables() {
    return tables.toArray();
  }

  private void constructor() {
    MethodVisitor init = type.visitMethod(0, "<init>", "(" + TABLES + ")V", null, null);
    init.visitVarInsn(ALOAD, 0);
    init.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    init.visitVarInsn(ALOAD, 0);
    init.visitVarInsn(ALOAD, 1);
    init.visitFieldInsn(PUTFIELD, NAME, "tables", TABLES);
    init.visitInsn(RETURN);
    init.visitMaxs(0, 0);
  }

  private void fetchArrays(int lanes) {
    for (Instruction step : group.steps()) {
      Object table = step.table();
      if (table != null && !locals.containsKey(table)) {
        code.visitVarInsn(ALOAD, 0);
        code.visitFieldInsn(GETFIELD, NAME, "tables", TABLES);
        code.visitLdcInsn(tables.size());
        code.visitInsn(AALOAD);
        code.visitTypeInsn(CHECKCAST, Type.getInternalName(table.getClass()));
        code.visitVarInsn(ASTORE, newLocal(table));
        tables.add(group.style() == Style.SCALAR ? table : Arrays.copyOf((int[]) table, lanes));
      }
    }
    for (Instruction load : group.loads()) {
      if (load.kind() == Kind.INPUT) {
        fetch(new Channel(INPUTS, load.value()));
      }
    }
    for (int channel = 0; channel < group.results().size(); channel++) {
      fetch(new Channel(OUTPUTS, channel));
    }
  }

  private void fetch(Channel channel) {
    code.visitVarInsn(ALOAD, channel.side());
    code.visitLdcInsn((int) channel.number());
    code.visitInsn(AALOAD);
    code.visitVarInsn(ASTORE, newLocal(channel));
  }

  private void loop(int stride) {
    Label top = new Label();
    Label end = new Label();
    code.visitInsn(ICONST_0);
    code.visitVarInsn(ISTORE, PIXEL);
    code.visitLabel(top);
    code.visitVarInsn(ILOAD, PIXEL);
    code.visitVarInsn(ILOAD, COUNT);
    code.visitJumpInsn(IF_ICMPGE, end);
    if (group.style() == Style.SCALAR) {
      scalarBody();
    } else {
      vectorBody();
    }
    code.visitIincInsn(PIXEL, stride);
    code.visitJumpInsn(GOTO, top);
    code.visitLabel(end);
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  /** Every load comes before the first store, which may reuse its row. */
  private void scalarBody() {
    for (Instruction load : group.loads()) {
      address(load);
      code.visitInsn(opcode(load, IALOAD));
      code.visitVarInsn(opcode(load, ISTORE), newLocal(load));
    }
    for (Instruction step : group.steps()) {
      if (step.kind() == Kind.LOOK_UP) {
        code.visitVarInsn(ALOAD, local(Objects.requireNonNull(step.table())));
      }
      code.visitVarInsn(opcode(step.a(), ILOAD), local(step.a()));
      code.visitInsn(step.kind() == Kind.LOOK_UP ? opcode(step, IALOAD) : step.wide() ? I2L : L2I);
      code.visitVarInsn(opcode(step, ISTORE), newLocal(step));
    }
    for (Instruction store : group.stores()) {
      address(store);
      code.visitVarInsn(opcode(store, ILOAD), local(store));
      code.visitInsn(opcode(store, IASTORE));
    }
  }

  private void vectorBody() {
    for (Instruction load : group.loads()) {
      vectors.species();
      address(load);
      vectors.load();
      code.visitVarInsn(ASTORE, newLocal(load));
    }
    for (Instruction step : group.steps()) {
      if (step.kind() == Kind.LOOK_UP) {
        permute(step);
      } else {
        push(step.a());
        compute(step);
      }
      code.visitVarInsn(ASTORE, newLocal(step));
    }
    for (Instruction store : group.stores()) {
      push(store);
      address(store);
      vectors.store();
    }
    for (int channel = 0; channel < group.results().size(); channel++) {
      push(group.results().get(channel));
      address(new Channel(OUTPUTS, channel));
      vectors.store();
    }
  }

  private void permute(Instruction step) {
    Shuffle shuffle = new Shuffle(step.a());
    if (!locals.containsKey(shuffle)) {
      push(step.a());
      vectors.toShuffle();
      code.visitVarInsn(ASTORE, newLocal(shuffle));
    }
    vectors.species();
    code.visitVarInsn(ALOAD, local(Objects.requireNonNull(step.table())));
    code.visitInsn(ICONST_0);
    vectors.load();
    code.visitVarInsn(ALOAD, local(shuffle));
    vectors.permute();
  }

  /** With the first operand on the stack. */
  private void compute(Instruction step) {
    switch (step.kind()) {
      case ADD, AND, OR, XOR, MIN, MAX -> apply(step.kind().name(), step.b());
      case SUBTRACT -> apply("SUB", step.b());
      case MULTIPLY -> apply("MUL", step.b());
      case SHIFT_LEFT -> vectors.shift("LSHL", step.distance());
      case SHIFT_RIGHT -> vectors.shift("ASHR", step.distance());
      case FIELD, SIGNED_FIELD -> field(step);
      case INPUT, CONSTANT, LOOK_UP, CONVERT ->
          throw new IllegalStateException(step.kind() + " is in no vector loop");
    }
  }

  private void apply(String operator, Instruction b) {
    vectors.operator(operator);
    push(b);
    vectors.apply();
  }

  private void field(Instruction step) {
    int down = Integer.SIZE - step.fieldWidth();
    int up = down - step.distance();
    if (step.kind() == Kind.SIGNED_FIELD || up == 0) {
      if (up > 0) {
        vectors.shift("LSHL", up);
      }
      vectors.shift(step.kind() == Kind.SIGNED_FIELD ? "ASHR" : "LSHR", down);
    } else {
      if (step.distance() > 0) {
        vectors.shift("LSHR", step.distance());
      }
      vectors.operator("AND");
      constant(-1 >>> down);
      vectors.apply();
    }
  }

  private void push(Instruction value) {
    if (value.isConstant()) {
      constant(value.value());
    } else {
      code.visitVarInsn(ALOAD, local(value));
    }
  }

  private void constant(long value) {
    if (!locals.containsKey(value)) {
      vectors.species();
      code.visitLdcInsn(group.style() == Style.WIDE ? (Object) value : (Object) (int) value);
      vectors.broadcast();
      code.visitVarInsn(ASTORE, newLocal(value));
    }
    code.visitVarInsn(ALOAD, local(value));
  }

  /** Pushes an array and an index. */
  private void address(Instruction value) {
    if (value.kind() == Kind.INPUT) {
      address(new Channel(INPUTS, value.value()));
    } else {
      code.visitVarInsn(ALOAD, value.wide() ? LONGS : INTS);
      code.visitVarInsn(ILOAD, PIXEL);
      code.visitLdcInsn(offset.applyAsInt(value));
      code.visitInsn(IADD);
    }
  }

  private void address(Channel channel) {
    code.visitVarInsn(ALOAD, local(channel));
    code.visitVarInsn(ILOAD, PIXEL);
    code.visitVarInsn(ILOAD, FIRST);
    code.visitInsn(IADD);
  }

  /** Each takes two slots, as a long does. */
  private int newLocal(Object value) {
    locals.put(value, PIXEL + 1 + 2 * locals.size());
    return local(value);
  }

  private int local(Object value) {
    return Objects.requireNonNull(locals.get(value));
  }

  private static int opcode(Instruction value, int intOpcode) {
    return (value.wide() ? Type.LONG_TYPE : Type.INT_TYPE).getOpcode(intOpcode);
  }
}
