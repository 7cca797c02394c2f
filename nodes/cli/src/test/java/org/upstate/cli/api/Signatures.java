package org.upstate.cli.api;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a class promises to code that was written against it, one promise a line. A compatible
 * change adds lines, and a break loses one. So what must not grow stands whole in one line: the
 * cases of an enum or a sealed type, and the abstract methods of a type that others implement.
 */
final class Signatures {
  private static final Set<String> OF_OBJECT = Set.of("equals", "hashCode", "toString");

  private Signatures() {}

  static List<String> of(Stream<Class<?>> types) {
    return types
        .filter(Signatures::isVisible)
        .flatMap(type -> promises(type).stream().map(line -> type.getName() + " " + line))
        .map(line -> line.replaceAll("\\b(org\\.upstate|java\\.lang|java\\.util)\\.", ""))
        .distinct()
        .sorted()
        .toList();
  }

  private static List<String> promises(Class<?> type) {
    List<String> lines = new ArrayList<>();
    lines.add("is " + kind(type) + variables(type.getTypeParameters()));
    supertypes(type).forEach(parent -> lines.add("extends " + parent.getTypeName()));
    if (type.isEnum()) {
      lines.add(
          Arrays.stream(type.getEnumConstants())
              .map(constant -> ((Enum<?>) constant).name())
              .collect(joining(", ", "has only the cases ", "")));
    } else if (type.isSealed()) {
      lines.add(
          "has only the cases "
              + list(Arrays.stream(type.getPermittedSubclasses()).map(Class::getName)));
    }
    List<Method> methods = methods(type);
    if (isOpen(type)) {
      Stream<Method> required =
          methods.stream().filter(method -> Modifier.isAbstract(method.getModifiers()));
      lines.add("lets a subtype implement only [" + list(required.map(Signatures::call)) + "]");
    }
    Arrays.stream(type.getDeclaredConstructors())
        .filter(Signatures::isVisible)
        .forEach(constructor -> lines.add("has " + call(constructor)));
    for (Method method : methods) {
      String result = method.getGenericReturnType().getTypeName();
      lines.add("has " + call(method) + ": " + scope(method) + result);
      if (isOpen(type) && !type.isInterface() && !Modifier.isFinal(method.getModifiers())) {
        lines.add("lets a subtype replace " + call(method));
      }
    }
    for (Field field : fields(type)) {
      String access = Modifier.isFinal(field.getModifiers()) ? "has " : "has variable ";
      lines.add(
          access + field.getName() + ": " + scope(field) + field.getGenericType().getTypeName());
    }
    return lines;
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    return Modifier.isAbstract(type.getModifiers()) && !type.isEnum() ? "abstract class" : "class";
  }

  /** Whether code elsewhere can extend or implement it. */
  private static boolean isOpen(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors()).anyMatch(Signatures::isVisible));
  }

  /** Those of the JDK's own supertypes are left out, since they differ between its versions. */
  private static Stream<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .flatMap(
            parent ->
                Stream.concat(
                    isVisible(raw(parent)) ? Stream.of(parent) : Stream.empty(),
                    isJdk(raw(parent)) ? Stream.empty() : supertypes(raw(parent))));
  }

  /** Inherited ones count, so that a member may move up. */
  private static List<Method> methods(Class<?> type) {
    return Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getDeclaredMethods()))
        .filter(method -> isVisible(method) && !method.isSynthetic())
        .filter(method -> !OF_OBJECT.contains(method.getName()))
        .filter(
            method ->
                !isJdk(method.getDeclaringClass()) || Modifier.isAbstract(method.getModifiers()))
        .toList();
  }

  private static List<Field> fields(Class<?> type) {
    return Stream.concat(Arrays.stream(type.getFields()), Arrays.stream(type.getDeclaredFields()))
        .filter(field -> isVisible(field) && !field.isEnumConstant())
        .toList();
  }

  private static String call(Executable code) {
    Stream<String> checked =
        Arrays.stream(code.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .map(thrown -> " throws " + thrown.getName());
    return (Modifier.isProtected(code.getModifiers()) ? "protected " : "")
        + (code instanceof Method ? code.getName() : "new")
        + variables(code.getTypeParameters())
        + Arrays.stream(code.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(joining(", ", "(", code.isVarArgs() ? "...)" : ")"))
        + checked.sorted().collect(joining());
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(
                variable ->
                    Arrays.stream(variable.getBounds())
                        .map(Type::getTypeName)
                        .collect(joining(" & ", variable.getName() + " extends ", "")))
            .collect(joining(", ", "<", ">"));
  }

  private static String scope(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String list(Stream<String> items) {
    return items.distinct().sorted().collect(joining(", "));
  }

  private static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static boolean isJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean isVisible(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }
}
