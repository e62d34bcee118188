package huebit.io;

/** An outside program is needed and is not on the PATH. */
public final class MissingToolException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public MissingToolException(String program, String debianPackage) {
    super(
        program
            + " is not on the PATH; install the package "
            + debianPackage
            + " (Debian, Ubuntu: apt-get install "
            + debianPackage
            + ")");
  }
}
