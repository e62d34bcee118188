package huebit.rtl.tools;

/** Clean-up that happens if the JVM is told to stop before it is cancelled. */
public final class OnExit {
  private final Thread hook;

  private OnExit(Thread hook) {
    this.hook = hook;
  }

  public static OnExit run(Runnable cleanUp) {
    Thread hook = new Thread(cleanUp);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      cleanUp.run(); // The JVM is already shutting down.
    }
    return new OnExit(hook);
  }

  public void cancel() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is already shutting down.
    }
  }
}
