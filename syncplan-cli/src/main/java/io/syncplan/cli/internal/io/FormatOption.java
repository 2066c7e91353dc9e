package io.syncplan.cli.internal.io;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.InputFormat;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flag that names the format of a command's instances. */
public final class FormatOption {
  /** Lists the formats for the help and for completion, and looks them up. */
  static final class Names implements Iterable<String>, ITypeConverter<InputFormat> {
    @Override
    public Iterator<String> iterator() {
      return InputFormat.names().iterator();
    }

    @Override
    public InputFormat convert(String name) {
      try {
        return InputFormat.named(name);
      } catch (FormatException unknown) {
        throw new TypeConversionException(unknown.getMessage());
      }
    }
  }

  @Option(
      names = "--format",
      paramLabel = "NAME",
      converter = Names.class,
      completionCandidates = Names.class,
      description = "Reads the input as ${COMPLETION-CANDIDATES}. Default: the content decides.")
  private @Nullable InputFormat format;

  /** Null if the content is to decide. */
  public @Nullable InputFormat named() {
    return format;
  }
}
