package io.syncplan.cli.internal.io;

import static java.util.Objects.requireNonNull;

import io.syncplan.drawing.DrawingException;
import io.syncplan.formats.FormatException;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.ops.RuleException;
import io.syncplan.ops.SchedulerException;
import io.syncplan.reductions.NotSupportedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import org.jspecify.annotations.Nullable;

/** Whatever went wrong, as one line for the user and an exit status. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  public Failure(int status, String message) {
    this(status, message, null);
  }

  private Failure(int status, String message, @Nullable Throwable cause) {
    super(message, cause, false, false);
    this.status = status;
  }

  public static Failure usage(String message) {
    return new Failure(Status.BAD_INPUT, message);
  }

  public static Failure of(Throwable thrown) {
    if (thrown instanceof Failure failure) {
      return failure;
    }
    if (thrown instanceof FormatException
        || thrown instanceof DrawingException
        || thrown instanceof NotSupportedException
        || thrown instanceof InvalidInstanceException
        || thrown instanceof InvalidPathException) {
      return new Failure(Status.BAD_INPUT, String.valueOf(thrown.getMessage()), thrown);
    }
    if (thrown instanceof UncheckedIOException unchecked) {
      return of(requireNonNull(unchecked.getCause()));
    }
    if (thrown instanceof IOException io) {
      Object file = io instanceof FileSystemException at ? String.valueOf(at.getFile()) : "output";
      return of(FormatException.of(file, io));
    }
    if (thrown instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      String message = "out of memory with a heap of %d MB; raise it, as in JAVA_OPTS=-Xmx%dg";
      return new Failure(
          Status.EXHAUSTED, message.formatted(megabytes, megabytes / 512 + 1), thrown);
    }
    if (thrown instanceof SchedulerException || thrown instanceof RuleException) {
      return thrown.getCause() instanceof FormatException cause
          ? of(cause)
          : fault(thrown.getMessage(), thrown);
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return fault("internal fault: " + thrown + (trace.length > 0 ? " in " + trace[0] : ""), thrown);
  }

  private static Failure fault(@Nullable String message, Throwable cause) {
    return new Failure(Status.FAULT, message + " (--debug prints the stack)", cause);
  }

  /** An exception cannot suppress itself, so one that may be thrown twice needs a copy. */
  public Failure copy() {
    return new Failure(status, getMessage(), getCause());
  }

  public int status() {
    return status;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
