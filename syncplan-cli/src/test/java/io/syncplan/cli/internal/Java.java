package io.syncplan.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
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

  private Java() {}

  /** Compiles a class into a folder. */
  static void compile(Path folder, String name, String source) throws IOException {
    compile(folder, List.of(Files.writeString(folder.resolve(name + ".java"), IMPORTS + source)));
  }

  static void compile(Path folder, List<Path> sources) {
    var arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    sources.forEach(source -> arguments.add(source.toString()));
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as("%s", messages).isZero();
  }

  /** One unsigned jar of all that is on the class path. */
  static Path jarOfClassPath(Path folder) throws IOException {
    Path jar = folder.resolve("all.jar");
    var seen = new HashSet<String>();
    try (var out = new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
        Path path = Path.of(entry);
        try (FileSystem zip = Files.isRegularFile(path) ? FileSystems.newFileSystem(path) : null) {
          Path root = zip == null ? path : zip.getPath("/");
          try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
              String name = root.relativize(file).toString();
              if (!name.matches("META-INF/[^/]*|.*module-info.class") && seen.add(name)) {
                out.putNextEntry(new JarEntry(name));
                Files.copy(file, out);
              }
            }
          }
        }
      }
    }
    return jar;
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
