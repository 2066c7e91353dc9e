package io.syncplan.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import com.google.common.reflect.ClassPath;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Pins the public classes, members, commands and flags, which later releases must keep. */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/api.txt");
  private static final Set<String> INHERITED =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  @Test
  void nothingIsLostAndNothingIsAddedByAccident() throws IOException {
    List<String> current = Stream.concat(flags(), signatures()).toList();
    Files.write(Path.of("target/api.txt"), current);
    List<String> released = Files.readAllLines(RELEASED);

    assertThat(Sets.difference(Set.copyOf(released), Set.copyOf(current)))
        .as("released, and so not to be removed or changed")
        .isEmpty();
    assertThat(Sets.difference(Set.copyOf(current), Set.copyOf(released)))
        .as("new; to release it, copy target/api.txt to %s", RELEASED)
        .isEmpty();
  }

  private static Stream<String> flags() {
    return Commands.parser("").getSubcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .filter(command -> !command.usageMessage().hidden())
        .flatMap(ReleasedApiTest::flagsOf)
        .sorted();
  }

  private static Stream<String> flagsOf(CommandSpec command) {
    return command.options().stream()
        .filter(option -> !option.hidden())
        .flatMap(option -> Stream.of(option.names()))
        .map(flag -> command.qualifiedName() + " " + flag);
  }

  private static Stream<String> signatures() throws IOException {
    return ClassPath.from(ReleasedApiTest.class.getClassLoader()).getAllClasses().stream()
        .filter(type -> type.getName().matches("io\\.syncplan\\.(?!.*\\binternal\\.).*"))
        .filter(type -> !type.url().getPath().contains("/test-classes/"))
        .<Class<?>>map(ClassPath.ClassInfo::load)
        .filter(ReleasedApiTest::isPublic)
        .sorted(Comparator.comparing(Class::getName))
        .flatMap(type -> Stream.concat(Stream.of(declaration(type)), members(type)));
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass());
  }

  private static String declaration(Class<?> type) {
    List<String> above =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(parent -> parent.getTypeName())
            .toList();
    return Modifier.toString(type.getModifiers())
        + " "
        + type.getName()
        + " "
        + unqualified(above.toString());
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(member -> !member.isSynthetic() && !INHERITED.contains(member.getName()))
        .map(
            member ->
                member instanceof Field field
                    ? field.toGenericString()
                    : ((Executable) member).toGenericString())
        .map(signature -> "  " + unqualified(signature))
        .sorted();
  }

  private static String unqualified(String signature) {
    return signature.replaceAll("\\b(java|io|com)(\\.[a-z]+)*\\.", "");
  }
}
