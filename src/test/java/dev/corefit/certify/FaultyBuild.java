package dev.corefit.certify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles source files with a deliberate fault into a folder, and runs the rest as it is. */
public record FaultyBuild(Path folder) {
  public FaultyBuild plant(String source, String sound, String faulty) throws IOException {
    String text = Files.readString(Path.of(source));
    assertThat(text).containsOnlyOnce(sound);
    Path file = folder.resolve(Path.of(source).getFileName());
    Files.writeString(file, text.replace(sound, faulty));
    String[] arguments = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      folder.toString(),
      file.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return this;
  }

  /** Returns a loader that has classes of its own for the packages that match. */
  public ClassLoader load(String packages) {
    return new ClassLoader(FaultyBuild.class.getClassLoader()) {
      @Override
      protected URL findResource(String name) {
        return getParent().getResource(name);
      }

      @Override
      protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.matches("dev\\.corefit\\." + packages + "(\\W.*)?")) {
          return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        String path = name.replace('.', '/') + ".class";
        if (loaded != null) {
          return loaded;
        }
        try (var in =
            Files.exists(folder.resolve(path))
                ? Files.newInputStream(folder.resolve(path))
                : getResourceAsStream(path)) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    };
  }
}
