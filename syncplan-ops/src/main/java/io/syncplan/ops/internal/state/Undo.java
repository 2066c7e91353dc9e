package io.syncplan.ops.internal.state;

/** Turns a valid embedding of the instance after an operation into one of the instance before. */
public interface Undo {
  void undo(MutableRotations rotations);
}
