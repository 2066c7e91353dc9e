package io.syncplan.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.cli.internal.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line in this process. */
record Invocation(int status, String out, String err) {
  static Invocation of(Object... arguments) {
    return withInput("", arguments);
  }

  static Invocation withInput(String input, Object... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal = new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    int status =
        Commands.run(
            terminal, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Path example(String name) {
    return Path.of("..", "examples", name);
  }
}
