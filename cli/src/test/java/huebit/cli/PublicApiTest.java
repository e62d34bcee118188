package huebit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import huebit.io.Internal;
import huebit.testkit.Project;
import huebit.testkit.Snapshot;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What programs may rely on. A line of a released list is never removed or changed. */
class PublicApiTest {
  private static final String LISTS = "cli/src/test/resources/api/";

  @Test
  void everyChangeToTheApiIsDeliberate() {
    Snapshot.check(
        LISTS + "current.txt", api().stream().collect(Collectors.joining("\n", "", "\n")));
  }

  @Test
  void allThatWasReleasedIsStillThere() throws IOException {
    List<Path> released = Project.list(Project.file(LISTS + "released"), ".txt");
    assertThat(released).isNotEmpty();
    for (Path list : released) {
      assertThat(api()).containsAll(Files.readAllLines(list));
    }
  }

  @Test
  void theApiMentionsNoInternalType() {
    assertThat(api()).noneMatch(line -> line.matches(".*huebit\\.[a-z]+\\.[a-z]+\\..*"));
  }

  private static List<String> api() {
    Stream<String> flags =
        Commands.all()
            .flatMap(
                command ->
                    Stream.concat(
                            Stream.of(""),
                            command.options().stream()
                                .flatMap(option -> Arrays.stream(option.names()))
                                .map(name -> " " + name))
                        .map(flag -> command.qualifiedName() + flag));
    Stream<String> java =
        ArchitectureTest.PRODUCT.stream()
            .filter(type -> type.getPackageName().matches("huebit\\.[a-z]+"))
            .map(JavaClass::reflect)
            .filter(PublicApiTest::isOpen)
            .flatMap(PublicApiTest::members);
    return Stream.concat(flags, java).sorted().toList();
  }

  private static boolean isOpen(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.isAnnotationPresent(Internal.class)
        && (type.getEnclosingClass() == null || isOpen(type.getEnclosingClass()));
  }

  private static Stream<String> members(Class<?> type) {
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !((AnnotatedElement) member).isAnnotationPresent(Internal.class))
            .filter(
                member ->
                    !member
                        .getName()
                        .matches(
                            "equals|hashCode|toString" + (type.isEnum() ? "|values|valueOf" : "")))
            .map(
                member ->
                    member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
            .map(
                text ->
                    ": "
                        + text.replace(type.getName() + ".", "")
                            .replaceAll("public |final |java\\.[a-z.]+", ""));
    return Stream.concat(Stream.of(""), members).map(member -> type.getName() + member);
  }
}
