package io.syncplan.cli.internal.io;

import static java.util.Objects.requireNonNull;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceReader;
import io.syncplan.reductions.ProblemKinds;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flag that names the format of a command's instances. */
public final class FormatOption {
  /** Lists the formats for the help and for completion, and refuses any other. */
  static final class Known implements Iterable<String>, ITypeConverter<String> {
    @Override
    public Iterator<String> iterator() {
      return InstanceReader.formats().iterator();
    }

    @Override
    public String convert(String name) {
      try {
        return requireNonNull(InstanceReader.of(ProblemKinds.BUILT_IN).withFormat(name).format());
      } catch (FormatException unknown) {
        throw new TypeConversionException(unknown.getMessage());
      }
    }
  }

  @Option(
      names = "--format",
      order = 91,
      paramLabel = "NAME",
      converter = Known.class,
      completionCandidates = Known.class,
      description = "Reads the input as ${COMPLETION-CANDIDATES}. Default: the content decides.")
  private @Nullable String format;

  /** Null if the content is to decide. */
  public @Nullable String name() {
    return format;
  }

  public InstanceReader reader(ProblemKinds kinds) {
    return InstanceReader.of(kinds).withFormat(format);
  }
}
