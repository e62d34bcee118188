package huebit.io;

/** This release of huebit. */
public final class Version {
  /** The same as the Maven version; a test holds them equal. */
  public static final String NUMBER = "1.0.0";

  private Version() {}
}
