package huebit.model.stage;

import huebit.fixedpoint.Format;
import huebit.model.keys.Attachments;
import huebit.model.keys.Keys;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The design-file keys of one kind of stage. */
public interface StageKind {
  /** The key under which a stage names its table file, if it has one. */
  String TABLE = "table";

  /**
   * What a stage is read in.
   *
   * @param previous the stage before it, if any
   */
  record Context(
      Format input, Optional<Stage> previous, Attachments attachments, Consumer<String> warnings) {}

  /** The value of {@code kind}. */
  String name();

  /** Every key but {@code kind}, nested ones dotted. */
  List<String> keys();

  Stage read(Keys keys, Context context);
}
