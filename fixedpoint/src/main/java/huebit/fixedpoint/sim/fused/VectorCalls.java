package huebit.fixedpoint.sim.fused;

import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import org.objectweb.asm.MethodVisitor;

/** Writes calls on the JDK's vectors of ints or of longs. */
final class VectorCalls {
  private static final String PACKAGE = "jdk/incubator/vector/";
  private static final String SPECIES = "L" + PACKAGE + "VectorSpecies;";
  private static final String SHUFFLE = "L" + PACKAGE + "VectorShuffle;";
  private static final String OPERATORS = PACKAGE + "VectorOperators";
  private static final String BINARY = "L" + OPERATORS + "$Binary;";

  private final MethodVisitor code;
  private final String owner;
  private final String vector;
  private final String lane;

  VectorCalls(MethodVisitor code, boolean wide) {
    this.code = code;
    this.owner = PACKAGE + (wide ? "LongVector" : "IntVector");
    this.vector = "L" + owner + ";";
    this.lane = wide ? "J" : "I";
  }

  void species() {
    code.visitFieldInsn(GETSTATIC, owner, "SPECIES_PREFERRED", SPECIES);
  }

  /** Takes the species and a lane's value. */
  void broadcast() {
    call(INVOKESTATIC, "broadcast", SPECIES + lane, vector);
  }

  /** Takes the species, an array and an index. */
  void load() {
    call(INVOKESTATIC, "fromArray", SPECIES + "[" + lane + "I", vector);
  }

  /** Takes a vector, an array and an index. */
  void store() {
    call(INVOKEVIRTUAL, "intoArray", "[" + lane + "I", "V");
  }

  /** Pushes a constant of {@code VectorOperators}. */
  void operator(String name) {
    boolean ordered = name.equals("SUB") || name.contains("SH");
    code.visitFieldInsn(
        GETSTATIC, OPERATORS, name, ordered ? BINARY : "L" + OPERATORS + "$Associative;");
  }

  /** Takes a vector, an operator and a vector. */
  void apply() {
    call(INVOKEVIRTUAL, "lanewise", BINARY + "L" + PACKAGE + "Vector;", vector);
  }

  /** Takes a vector and shifts each lane with one of the operators LSHL, ASHR and LSHR. */
  void shift(String operator, int distance) {
    operator(operator);
    code.visitLdcInsn(lane.equals("J") ? (Object) (long) distance : (Object) distance);
    call(INVOKEVIRTUAL, "lanewise", BINARY + lane, vector);
  }

  /** Takes a vector of indices, and gives them in the form that {@link #permute} takes. */
  void toShuffle() {
    call(INVOKEVIRTUAL, "toShuffle", "", SHUFFLE);
  }

  /** Takes a vector and a shuffle. */
  void permute() {
    call(INVOKEVIRTUAL, "rearrange", SHUFFLE, vector);
  }

  private void call(int opcode, String name, String parameters, String result) {
    code.visitMethodInsn(opcode, owner, name, "(" + parameters + ")" + result, false);
  }
}
