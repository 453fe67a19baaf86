package org.tandemnlp.annotators.internal;

import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Locations;

/** Finds files where a UIMA host keeps them: on its data path and its extension class path. */
public final class HostLocations {
  private HostLocations() {}

  /** A location that can be opened without the host. What is found as it stands comes first. */
  public static String resolve(String location, UimaContext context) {
    if (location.startsWith("file:")) {
      return Locations.of(Locations.path(location));
    }
    boolean resource = location.startsWith(Locations.CLASSPATH);
    String name = location.replaceFirst("^classpath:/*", "");
    // UIMA would open an absolute URL to see whether it is there.
    boolean relative = name.matches("[^/\\\\:\\s][^:]*");
    if (!relative
        || (resource ? Locations.resource(location) != null : Files.exists(Locations.path(name)))
        || !(context instanceof UimaContextAdmin host)) {
      return location;
    }
    try {
      URL found = host.getResourceManager().resolveRelativePath(name);
      if (found == null) {
        return location;
      }
      String url = found.toString();
      return url.startsWith("file:") ? Locations.of(Locations.path(url)) : url;
    } catch (MalformedURLException e) {
      throw new InputException(location + ": is not a file name: " + e.getMessage(), e);
    }
  }
}
