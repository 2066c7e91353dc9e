package io.syncplan.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;

/** What this program is, and how to start it again in another process. */
public final class Release {
  private Release() {}

  /** The commit that this program was built from, with "-dirty" if it had changes on top. */
  public static Optional<String> commit() {
    var build = new Properties();
    try (InputStream in = Release.class.getResourceAsStream("build.properties")) {
      if (in != null) {
        build.load(in);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return Optional.ofNullable(build.getProperty("git.commit.id.abbrev"))
        .map(id -> Boolean.parseBoolean(build.getProperty("git.dirty")) ? id + "-dirty" : id);
  }

  /** The Maven version. */
  public static String version() {
    return Objects.requireNonNullElse(
        Release.class.getPackage().getImplementationVersion(),
        Optional.ofNullable(Release.class.getModule().getDescriptor())
            .flatMap(module -> module.rawVersion())
            .orElse("unpackaged"));
  }

  /** The command that runs syncplan with this JVM and its options, from any folder. */
  public static List<String> command(String... arguments) {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.startsWith("-agentlib") && !option.startsWith("-javaagent"))
        .forEach(command::add);
    command.add("-cp");
    command.add(
        Splitter.on(File.pathSeparatorChar)
            .splitToStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator)));
    command.add("io.syncplan.cli.Main");
    command.addAll(List.of(arguments));
    return command;
  }

  /** A resource of this module or another, as text. */
  public static String resource(String name) {
    InputStream own = Release.class.getResourceAsStream(name);
    ClassLoader others = Release.class.getClassLoader();
    try (InputStream in =
        requireNonNull(own != null ? own : others.getResourceAsStream(name.substring(1)), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
