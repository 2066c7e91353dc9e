package io.syncplan.studies;

/** Hears how a study is going. It may be called from any thread, by one at a time. */
@FunctionalInterface
public interface StudyListener {
  /** A line for a person, such as a reader's warning, or that the study resumes. */
  void note(String line);

  /** Another run has its row. */
  default void progress(int done, int total) {}
}
