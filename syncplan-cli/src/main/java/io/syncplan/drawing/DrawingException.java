package io.syncplan.drawing;

/** Says why a drawing cannot be made, or not in some format. */
public final class DrawingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Carries a finished message. */
  public DrawingException(String message) {
    super(message);
  }
}
