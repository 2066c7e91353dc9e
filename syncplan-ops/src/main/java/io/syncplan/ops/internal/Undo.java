package io.syncplan.ops.internal;

/** Turns a valid embedding of the instance after an operation into one of the instance before. */
interface Undo {
  void undo(Rotations rotations);
}
