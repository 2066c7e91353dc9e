package io.syncplan.reductions;

/** Says that a problem lacks an optional part, such as a generator. It is no internal fault. */
public final class NotSupportedException extends UnsupportedOperationException {
  private static final long serialVersionUID = 1;

  /** Names the problem, and says what it lacks. */
  public NotSupportedException(ProblemKind<?, ?> kind, String lacking) {
    super("the problem '" + kind.name() + "' " + lacking);
  }
}
