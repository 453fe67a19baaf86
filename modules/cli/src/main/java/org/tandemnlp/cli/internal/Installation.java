package org.tandemnlp.cli.internal;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where this copy of Tandem keeps its files, however it was started.
 *
 * @param home the checkout or the unpacked distribution
 */
record Installation(Path home) {
  /** The one that the property {@code tandem.home} names, or else the one that holds this class. */
  static Installation current() {
    String named = System.getProperty("tandem.home");
    if (named != null) {
      return new Installation(Path.of(named));
    }
    for (Path folder = code(); folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("descriptors"))) {
        return new Installation(folder);
      }
    }
    return new Installation(Path.of("."));
  }

  private static Path code() {
    try {
      return Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * A folder for what can be made again. A distribution may be read-only, so it uses the user's.
   */
  Path cache() {
    String named = System.getProperty("tandem.cache");
    if (named != null) {
      return Path.of(named);
    }
    if (Files.exists(home.resolve("pom.xml"))) {
      return home.resolve("target");
    }
    String caches = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    String user = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return caches.isEmpty() ? Path.of(user, ".cache", "tandem") : Path.of(caches, "tandem");
  }
}
