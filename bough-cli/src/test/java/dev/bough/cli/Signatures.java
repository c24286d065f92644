package dev.bough.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lists the public API, a line for each type, supertype and member, alike on every JDK. */
final class Signatures {
  private Signatures() {}

  /** Prints the API of the jar on the class path, to be kept as the record of a release. */
  public static void main(String[] arguments) {
    ofClassPath().forEach(System.out::println);
  }

  static Set<String> ofClassPath() {
    Set<String> lines = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.bough")) {
      if (Set.of("dev.bough", "dev.bough.io").contains(type.getPackageName())) {
        add(type.reflect(), lines);
      }
    }
    return lines;
  }

  private static void add(Class<?> type, Set<String> lines) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    String name = type.getName();
    lines.add(
        (type.isInterface() ? "interface " : "class ")
            + name
            + Arrays.toString(type.getTypeParameters()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .forEach(parent -> lines.add(name + " is a " + parent.getTypeName()));
    Stream.of(type.getDeclaredFields())
        .filter(field -> Modifier.isPublic(field.getModifiers()))
        .forEach(field -> lines.add(field.toGenericString()));
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> lines.add(member.toGenericString()));
  }
}
