package jp.kenshin.tests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds the product's components of one kind, as Declarative Services would. */
public final class Components {
  private static final Map<Class<?>, List<Class<?>>> FOUND = new ConcurrentHashMap<>();

  private Components() {}

  public static Path root() {
    return Path.of(System.getProperty("kenshin.root"));
  }

  /** One new instance of each; a constructor's arguments are taken from those given. */
  public static <T> List<T> all(Class<T> service, Object... arguments) {
    return FOUND.computeIfAbsent(service, Components::scan).stream()
        .map(type -> service.cast(create(type, arguments)))
        .toList();
  }

  /** Makes a component and, the same way, the components that it refers to. */
  public static <T> T create(Class<T> type, Object... given) {
    for (Object one : given) {
      if (type.isInstance(one)) {
        return type.cast(one);
      }
    }
    if (type.isInterface()) {
      return all(type, given).get(0);
    }
    var constructor = type.getConstructors()[0];
    List<Object> arguments = new ArrayList<>();
    for (var parameter : constructor.getParameters()) {
      if (parameter.getParameterizedType() instanceof java.lang.reflect.ParameterizedType list) {
        arguments.add(all((Class<?>) list.getActualTypeArguments()[0], given));
      } else {
        arguments.add(create(parameter.getType(), given));
      }
    }
    try {
      return type.cast(constructor.newInstance(arguments.toArray()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type.getName(), e);
    }
  }

  private static List<Class<?>> scan(Class<?> service) {
    List<Class<?>> found = new ArrayList<>();
    for (String name : Names.ALL) {
      try {
        Class<?> type = Class.forName(name, false, Components.class.getClassLoader());
        if (service.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
          found.add(type);
        }
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException(name, e);
      }
    }
    return found;
  }

  /** The annotation does not survive compiling, so the sources are asked. */
  private static final class Names {
    static final List<String> ALL = read();

    private static List<String> read() {
      try (Stream<Path> files = Files.walk(root().resolve("bundles"))) {
        List<String> names = new ArrayList<>();
        for (Path file : files.sorted().toList()) {
          String path = file.toString().replace('\\', '/');
          boolean headless =
              !path.contains("jp.kenshin.desktop/") && !path.contains("jp.kenshin.installer/");
          if (headless
              && path.contains("/src/jp/")
              && path.endsWith(".java")
              && Files.readString(file).contains("\n@Component")) {
            names.add(
                path.substring(path.lastIndexOf("/src/") + 5, path.length() - 5).replace('/', '.'));
          }
        }
        return names;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
