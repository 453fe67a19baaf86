package org.tandemnlp.cli.internal;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.factory.ConfigurationParameterFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeDescription;
import picocli.CommandLine;

/** What users can lean on in this build, one thing a line. */
final class PublicSurface {
  private static final String OURS = "org.tandemnlp";
  private static final Pattern DECLARED =
      Pattern.compile("<configurationParameter>\\s*<name>(\\w+)</name>");

  private final SortedSet<String> lines = new TreeSet<>();

  private PublicSurface() {}

  static SortedSet<String> of(Path home, CommandLine commands)
      throws IOException, ReflectiveOperationException, ResourceInitializationException {
    PublicSurface surface = new PublicSurface();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(OURS)) {
      if (!type.getName().contains(".internal.") && isVisible(type.reflect())) {
        surface.addClass(type.reflect());
      }
    }
    surface.addCasTypes();
    surface.addDescriptors(home.resolve("descriptors"));
    surface.addCommand(commands);
    return surface.lines;
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  /** What a class inherits from an internal one is as public as its own members. */
  private void addClass(Class<?> type) throws IllegalAccessException {
    String name = "java " + type.getName();
    lines.add(name);
    for (Class<?> above = type; above != null; above = above.getSuperclass()) {
      if (!isOurs(above) && above != Object.class) {
        lines.add(name + " extends " + above.getName());
        break;
      }
      addParameters(type, above);
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      lines.add(name + " new" + list(constructor.getGenericParameterTypes()));
    }
    for (Method method : type.getMethods()) {
      if (isPromised(method)) {
        String call = method.getName() + list(method.getGenericParameterTypes());
        lines.add(name + member(method, call, method.getGenericReturnType()));
      }
    }
    for (Field field : type.getFields()) {
      if (isPromised(field)) {
        boolean constant =
            Modifier.isStatic(field.getModifiers()) && field.getType() == String.class;
        String value = constant ? " = " + field.get(null) : "";
        lines.add(name + member(field, field.getName(), field.getGenericType()) + value);
      }
    }
  }

  /** Overriding another library's method promises nothing, and JCasGen's own start with "_". */
  private static boolean isPromised(Member member) {
    return isOurs(member.getDeclaringClass())
        && !member.getName().startsWith("_")
        && !(member instanceof Method method && isInherited(method));
  }

  private static boolean isInherited(Method method) {
    Class<?> above = method.getDeclaringClass();
    while (above != null && isOurs(above)) {
      above = above.getSuperclass();
    }
    return above != null
        && Stream.of(above.getMethods())
            .anyMatch(
                other ->
                    other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith(OURS);
  }

  private static String member(Member member, String text, Type type) {
    return (Modifier.isStatic(member.getModifiers()) ? " static " : " ") + text + ": " + name(type);
  }

  private static String list(Type[] types) {
    return Stream.of(types).map(PublicSurface::name).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.", "");
  }

  private void addParameters(Class<?> annotator, Class<?> declaring) {
    for (Field field : declaring.getDeclaredFields()) {
      if (field.isAnnotationPresent(ConfigurationParameter.class)) {
        var parameter = ConfigurationParameterFactory.createPrimitiveParameter(field);
        lines.add(
            "parameter %s %s: %s%s"
                .formatted(
                    annotator.getName(),
                    parameter.getName(),
                    parameter.getType(),
                    parameter.isMultiValued() ? "[]" : ""));
      }
    }
  }

  private void addCasTypes() throws ResourceInitializationException {
    for (TypeDescription type :
        TypeSystemDescriptionFactory.createTypeSystemDescription().getTypes()) {
      if (type.getName().startsWith(OURS) && !type.getName().contains(".internal.")) {
        lines.add("cas " + type.getName() + " extends " + type.getSupertypeName());
        for (FeatureDescription feature : type.getFeatures()) {
          lines.add(
              "cas %s %s: %s"
                  .formatted(type.getName(), feature.getName(), feature.getRangeTypeName()));
        }
      }
    }
  }

  private void addDescriptors(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(Files::isRegularFile).toList();
    }
    for (Path file : files) {
      String name = "descriptor " + folder.relativize(file).toString().replace('\\', '/');
      lines.add(name);
      DECLARED
          .matcher(Files.readString(file))
          .results()
          .forEach(parameter -> lines.add(name + " " + parameter.group(1)));
    }
  }

  private void addCommand(CommandLine command) {
    String name = "command " + command.getCommandSpec().qualifiedName();
    lines.add(name);
    for (var option : command.getCommandSpec().options()) {
      String value = option.arity().max() > 0 ? " VALUE" : "";
      Stream.of(option.names()).forEach(flag -> lines.add(name + " " + flag + value));
    }
    if (!command.getCommandSpec().positionalParameters().isEmpty()) {
      lines.add(name + " ARGUMENT");
    }
    command.getSubcommands().values().forEach(this::addCommand);
  }
}
