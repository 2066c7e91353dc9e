package io.syncplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
              "reductions",
              "reductions.clustered",
              "reductions.sefe",
              "reductions.pq",
              "reductions.atomic",
              "reductions.level",
              "reductions.thickenable")
          .map(name -> "import io.syncplan." + name + ".*;")
          .collect(Collectors.joining("", "import java.util.*; import java.nio.file.*;", "\n"));

  private Java() {}

  /** Compiles a class into a folder. */
  static void compile(Path folder, String name, String source) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".java"), IMPORTS + source);
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                file.toString());
    assertThat(status).as("%s", messages).isZero();
  }

  /** A jar of all classes in a folder. */
  static Path jar(Path folder) throws IOException {
    Path jar = folder.resolve("plugin.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (File file : folder.toFile().listFiles((dir, name) -> name.endsWith(".class"))) {
        out.putNextEntry(new JarEntry(file.getName()));
        Files.copy(file.toPath(), out);
      }
    }
    return jar;
  }
}
