package io.syncplan.cli;

import io.syncplan.cli.internal.Commands;
import io.syncplan.cli.internal.DefaultLibrary;
import io.syncplan.cli.internal.io.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Arrays;
import java.util.Locale;

/** Runs the command line. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] args) {
    prepare();
    System.exit(run(args));
  }

  /** What has to come first, and takes no time on this thread. */
  @SuppressWarnings("FutureReturnValueIgnored") // The command that needs the library awaits it.
  static void prepare() {
    // For plug-in modules: Guice would generate classes through Unsafe, and Java would warn.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    // Nor need it note the line of each binding, which slows the start.
    System.setProperty("guice_include_stack_traces", "OFF");
    Locale.setDefault(Locale.ROOT);
    DefaultLibrary.wired();
  }

  static int run(String[] args) {
    var out = new FileOutputStream(FileDescriptor.out);
    var terminal = new Terminal(System.in, out, new FileOutputStream(FileDescriptor.err));
    // Whatever a plug-in prints must not mix with the results.
    System.setOut(System.err);
    if (isGarbledByLocale(args)) {
      terminal.tell(
          "warning: in this locale, Java cannot name files outside ASCII; set LC_ALL=C.UTF-8");
    }
    return Commands.run(terminal, args);
  }

  private static boolean isGarbledByLocale(String[] args) {
    return !"UTF-8".equals(System.getProperty("sun.jnu.encoding"))
        && Arrays.stream(args).anyMatch(argument -> argument.contains("\uFFFD"));
  }
}
