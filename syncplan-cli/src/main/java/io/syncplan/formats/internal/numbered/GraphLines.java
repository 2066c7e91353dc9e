package io.syncplan.formats.internal.numbered;

import com.google.common.collect.AbstractIterator;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Entry;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Steps through a file with one graph on each line. A bad line spoils only its own entry. */
final class GraphLines extends AbstractIterator<Entry> {
  interface Parser {
    InstanceFile parse(String line, Function<String, FormatException> error);
  }

  private final Source source;
  private final Lines lines;
  private final Parser parser;

  GraphLines(Source source, Parser parser) {
    if (source.text().isBlank()) {
      throw source.error(0, "the file is empty");
    }
    this.source = source;
    this.parser = parser;
    lines = new Lines(source, "");
  }

  @Override
  protected @Nullable Entry computeNext() {
    if (!lines.advance()) {
      return endOfData();
    }
    String line = lines.text();
    int offset = lines.offset();
    return new Entry(
        source.lineOf(offset), () -> parser.parse(line, cause -> source.error(offset, cause)));
  }
}
