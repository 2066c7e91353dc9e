package io.syncplan.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Scanner;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder that imitates a checkout, in which the lines of the manual run. To start Java for each
 * would take minutes, so plain commands and snippets share one process that works in this folder.
 */
final class Checkout implements AutoCloseable {
  /** A command that asks nothing of a shell, but perhaps to send its output to a file. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?:\\./)?(?<words>syncplan [-\\w./:=, ]+?)(?: > (?<file>[\\w.]+))?(?: +#.*)?");

  private static final String BIN = Path.of(System.getProperty("java.home"), "bin").toString();
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String JAVA =
      "exec java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp '" + CLASS_PATH + "' ";

  private final Path folder;
  private final Process shared;

  Checkout(Path folder) throws IOException {
    this.folder = folder;
    shared =
        shell(JAVA + Checkout.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
  }

  /** Removes all that earlier lines have written. */
  void reset() throws IOException {
    MoreFiles.deleteDirectoryContents(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    Files.createSymbolicLink(folder.resolve("examples"), Invocation.example("").toRealPath());
    Files.createDirectories(folder.resolve("docs/figures"));
    String script = "#!/bin/sh\n" + JAVA + "io.syncplan.cli.Main \"$@\"\n";
    assertThat(Files.writeString(folder.resolve("syncplan"), script).toFile().setExecutable(true))
        .isTrue();
    var manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest
        .getMainAttributes()
        .putValue(
            "Class-Path",
            Splitter.on(':')
                .splitToStream(CLASS_PATH)
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path jar = Files.createDirectories(folder.resolve("target/launcher")).resolve("syncplan.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  /** What a line prints. One that ends in "# exits 1" has to; all others have to succeed. */
  String run(String line) throws Exception {
    var done = new Invocation(0, "", "");
    for (String command : Splitter.on(" | ").split(line)) {
      done = run(command, done.out());
    }
    assertThat(done.status())
        .as("%s%n%s", line, done)
        .isEqualTo(line.endsWith("# exits 1") ? 1 : 0);
    return done.out() + done.err();
  }

  private Invocation run(String command, String input) throws Exception {
    Matcher plain = PLAIN.matcher(command);
    if (!plain.matches()) {
      return inShell(command, input);
    }
    Invocation done = ask(plain.group("words"), input);
    if (plain.group("file") == null) {
      return done;
    }
    Files.writeString(folder.resolve(plain.group("file")), done.out());
    return new Invocation(done.status(), "", done.err());
  }

  /** What the main method of a class in this folder prints. */
  String runClass(String name) throws IOException {
    Invocation done = ask(name, "");
    assertThat(done.status()).as(done.err()).isZero();
    return done.out();
  }

  private ProcessBuilder shell(String line) {
    return new ProcessBuilder("sh", "-c", "PATH=.:'" + BIN + "':$PATH; " + line)
        .directory(folder.toFile());
  }

  private Invocation inShell(String command, String input) throws Exception {
    Process process = shell(command).redirectErrorStream(true).start();
    try (Writer in = process.outputWriter(UTF_8)) {
      in.write(input);
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), output, "");
  }

  private static String encoded(Object... parts) {
    return Stream.of(parts)
        .map(part -> URLEncoder.encode(part.toString(), UTF_8))
        .collect(Collectors.joining(" ", "", "\n"));
  }

  private static List<String> decoded(String line) {
    return Splitter.on(' ')
        .splitToStream(line)
        .map(part -> URLDecoder.decode(part, UTF_8))
        .toList();
  }

  private Invocation ask(String words, String input) throws IOException {
    shared.outputWriter().append(encoded(words, input)).flush();
    List<String> answer = decoded(shared.inputReader().readLine());
    return new Invocation(Integer.parseInt(answer.get(0)), answer.get(1), answer.get(2));
  }

  /** The shared process. It answers words and an input with the status and the two outputs. */
  public static void main(String[] args) {
    PrintStream answers = System.out;
    for (var lines = new Scanner(System.in, UTF_8); lines.hasNextLine(); ) {
      List<String> request = decoded(lines.nextLine());
      String[] words = request.get(0).split(" +");
      Invocation done =
          words[0].equals("syncplan")
              ? Invocation.withInput(request.get(1), Stream.of(words).skip(1).toArray())
              : callMain(words[0]);
      answers.print(encoded(done.status(), done.out(), done.err()));
    }
  }

  private static Invocation callMain(String name) {
    var out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    try (var loader = new URLClassLoader(new URL[] {Path.of("").toUri().toURL()})) {
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
      return new Invocation(0, out.toString(UTF_8), "");
    } catch (IOException | ReflectiveOperationException failure) {
      return new Invocation(1, "", Throwables.getStackTraceAsString(failure));
    }
  }

  @Override
  public void close() throws IOException {
    shared.destroy();
    MoreFiles.deleteDirectoryContents(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
