package io.syncplan.model;

/** Thrown when the input does not describe an instance, or an embedding, of its problem. */
public final class InvalidInstanceException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The kind of the part at fault. */
  private final String kind;

  /** The id of the part at fault. */
  private final String id;

  /** Blames the part of the given kind and id for {@code cause}. */
  public InvalidInstanceException(String kind, String id, String cause) {
    super(kind + " '" + id + "': " + cause);
    this.kind = kind;
    this.id = id;
  }

  /** What kind of part is at fault: "vertex", "edge", "pipe", "cell", "cluster" and so on. */
  public String kind() {
    return kind;
  }

  /** The id of the part at fault; for a part without ids, its position counted from 0. */
  public String id() {
    return id;
  }
}
