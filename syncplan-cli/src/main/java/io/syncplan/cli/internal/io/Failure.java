package io.syncplan.cli.internal.io;

import static java.util.Objects.requireNonNull;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.ops.RuleException;
import io.syncplan.ops.SchedulerException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;

/** Whatever went wrong, as one line for the user and an exit status. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  public Failure(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  public static Failure usage(String message) {
    return new Failure(Status.BAD_INPUT, message);
  }

  public static Failure of(Object file, IOException cause) {
    return usage(file + ": " + Source.causeOf(cause));
  }

  public static Failure of(Throwable thrown) {
    if (thrown instanceof Failure failure) {
      return failure;
    }
    if (thrown instanceof FormatException
        || thrown instanceof InvalidInstanceException
        || thrown instanceof InvalidPathException) {
      return usage(String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof UncheckedIOException unchecked) {
      return of(requireNonNull(unchecked.getCause()));
    }
    if (thrown instanceof IOException io) {
      return of(io instanceof FileSystemException at ? String.valueOf(at.getFile()) : "output", io);
    }
    if (thrown instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          Status.EXHAUSTED,
          "out of memory with a heap of %d MB; raise it, as in JAVA_OPTS=-Xmx%dg"
              .formatted(megabytes, megabytes / 512 + 1));
    }
    if (thrown instanceof SchedulerException || thrown instanceof RuleException) {
      return thrown.getCause() instanceof Failure cause
          ? cause
          : new Failure(Status.FAULT, String.valueOf(thrown.getMessage()));
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return new Failure(
        Status.FAULT, "internal fault: " + thrown + (trace.length > 0 ? " in " + trace[0] : ""));
  }

  public int status() {
    return status;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
