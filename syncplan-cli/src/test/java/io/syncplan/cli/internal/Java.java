package io.syncplan.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles the sources that a test or a doc gives. */
final class Java {
  private static final String IMPORTS =
      Stream.of(
              "model",
              "spqr",
              "pqtree",
              "sat",
              "ops",
              "formats",
              "drawing",
              "plugins",
              "studies",
              "reductions.sync",
              "reductions.presentation",
              "reductions",
              "reductions.clustered",
              "reductions.sefe",
              "reductions.pq",
              "reductions.partial",
              "reductions.atomic",
              "reductions.level",
              "reductions.thickenable")
          .map(name -> "import io.syncplan." + name + ".*;")
          .collect(Collectors.joining("", "import java.util.*; import java.nio.file.*;", "\n"));

  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

  /** It keeps the jars of the class path open from one compilation to the next. */
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, null, UTF_8);

  private Java() {}

  /** Compiles a class into a folder. */
  static void compile(Path folder, String name, String source) throws IOException {
    compile(folder, List.of(Files.writeString(folder.resolve(name + ".java"), IMPORTS + source)));
  }

  static synchronized void compile(Path folder, List<Path> sources) {
    var options =
        List.of(
            "-proc:none", "-d", folder.toString(), "-cp", System.getProperty("java.class.path"));
    var messages = new StringWriter();
    var units = FILES.getJavaFileObjectsFromPaths(sources);
    assertThat(COMPILER.getTask(messages, FILES, null, options, null, units).call())
        .as("%s", messages)
        .isTrue();
  }

  /** A jar of all classes in a folder. */
  static Path jar(Path folder) throws IOException {
    Path jar = folder.resolve("plugin.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        out.putNextEntry(
            new JarEntry(folder.relativize(file).toString().replace(File.separatorChar, '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
