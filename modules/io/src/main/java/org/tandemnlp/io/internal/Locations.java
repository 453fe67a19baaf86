package org.tandemnlp.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The ways to name a file in a string: a path, a {@code file:} or {@code jar:file:} URL, or {@code
 * classpath:} and the name of a resource. None reaches a network.
 */
public final class Locations {
  public static final String CLASSPATH = "classpath:";
  private static final String JAR = "jar:";
  private static final Pattern REMOTE = Pattern.compile("(?s)[a-zA-Z][a-zA-Z0-9+.-]+://.*");

  /** A stage's parameter is a string, so other file systems than the default go by a prefix. */
  private static final Map<FileSystem, String> PREFIXES = new WeakHashMap<>();

  private static int fileSystems;

  private Locations() {}

  /** The location of a path, good for as long as its file system is in use. */
  public static synchronized String of(Path path) {
    if (path.getFileSystem().equals(FileSystems.getDefault())) {
      return (path.toString().contains(":") ? path.toAbsolutePath() : path).toString();
    }
    return PREFIXES.computeIfAbsent(
            path.getFileSystem(), system -> system.provider().getScheme() + ++fileSystems + ":")
        + path;
  }

  /** The file at a location that is not in a jar or on the class path. */
  public static synchronized Path path(String location) {
    try {
      for (Map.Entry<FileSystem, String> system : PREFIXES.entrySet()) {
        if (location.startsWith(system.getValue())) {
          return system.getKey().getPath(location.substring(system.getValue().length()));
        }
      }
      if (location.startsWith("file:")) {
        return fileOf(location);
      }
      if (REMOTE.matcher(location).matches()) {
        throw remote(location);
      }
      return Path.of(location);
    } catch (InvalidPathException e) {
      throw new InputException(location + ": is not a file name: " + e.getReason() + ".", e);
    }
  }

  private static Path fileOf(String url) {
    String name = url.substring("file:".length()).replaceFirst("^//(localhost)?(?=/)", "");
    if (name.startsWith("//")) {
      throw remote(url);
    }
    try {
      URI uri = new URI("file:" + name);
      return uri.isOpaque() ? Path.of(uri.getSchemeSpecificPart()) : Path.of(uri);
    } catch (URISyntaxException | IllegalArgumentException e) {
      // People write "file:" before a path without escaping its spaces.
      return Path.of(name);
    }
  }

  private static InputException remote(String location) {
    return InputException.in(
        location,
        "is not on this machine, and Tandem fetches nothing. Download it, and give its path.");
  }

  /** What the class path has at a {@code classpath:} location. */
  public static @Nullable URL resource(String location) {
    String name = location.substring(CLASSPATH.length()).replaceFirst("^/", "");
    ClassLoader host = Thread.currentThread().getContextClassLoader();
    URL found = host == null ? null : host.getResource(name);
    return found != null ? found : Locations.class.getResource("/" + name);
  }

  /** The bytes of a resource or of an entry of a jar; null for any other location. */
  static @Nullable InputStream openPacked(String location) throws IOException {
    if (location.startsWith(CLASSPATH)) {
      URL resource = resource(location);
      if (resource == null) {
        throw InputException.in(location, "is not on the class path. Check its name and its jar.");
      }
      return resource.openStream();
    }
    int entry = location.indexOf("!/");
    if (!location.startsWith(JAR) || entry < 0) {
      return null;
    }
    String jar = location.substring(JAR.length(), entry);
    if (!jar.startsWith("file:")) {
      throw remote(location);
    }
    String url = JAR + fileOf(jar).toUri() + location.substring(entry).replace(" ", "%20");
    URLConnection connection;
    try {
      connection = new URI(url).toURL().openConnection();
    } catch (URISyntaxException e) {
      throw new InputException(location + ": is not a URL: " + e.getReason() + ".", e);
    }
    // A cached jar would stay open, and hide one that has replaced it.
    connection.setUseCaches(false);
    return connection.getInputStream();
  }
}
