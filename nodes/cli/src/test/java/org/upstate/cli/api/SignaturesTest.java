package org.upstate.cli.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignaturesTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class A {} | class A {}
          public class A {} | public final class A {}
          public class A {} | public abstract class A {}
          public class A implements Cloneable {} | public class A {}
          public record A(int x) {} | public record A(int x, int y) {}
          public record A(int x) {} | public record A(int y) {}
          public enum A { X } | public enum A { X, Y }
          public enum A { X, Y } | public enum A { Y, X }
          public sealed interface A { enum X implements A {} } | \
            public sealed interface A { enum X implements A {} enum Y implements A {} }
          public interface A { void f(); } | public interface A { void f(); void g(); }
          public interface A {} | public interface A extends Runnable {}
          public interface A { default void f() {} } | public interface A { void f(); }
          public interface A { int f(); } | public interface A { long f(); }
          public interface A { void f(); } | public interface A { void f() throws Exception; }
          public interface A { Class<Long> f(); } | public interface A { Class<Byte> f(); }
          public interface A { void f(int... x); } | public interface A { void f(int[] x); }
          public class A { public void f() {} } | public class A { public final void f() {} }
          public class A { public static void f() {} } | public class A { public void f() {} }
          public class A { protected void f() {} } | public class A {}
          public class A { public int x; } | public class A { public final int x = 0; }
          """)
  void aBreakLosesALine(String before, String after) throws Exception {
    assertThat(signatures(after).containsAll(signatures(before))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public final class A {} | public class A implements Cloneable { public void f() {} }
          public record A(int x) {} | public record A(int x, int y) { public A(int x) { this(x, 0); } }
          public interface A { void f(); } | public interface A { void f(); default void g() {} }
          public interface A { void f(); } | public interface A extends B {} interface B { void f(); }
          public class A { void f() {} } | public class A {}
          """)
  void aCompatibleChangeLosesNone(String before, String after) throws Exception {
    assertThat(signatures(after)).containsAll(signatures(before));
  }

  private List<String> signatures(String source) throws Exception {
    Path classes = Files.createTempDirectory(folder, "classes");
    String file = Files.writeString(classes.resolve("A.java"), source).toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classes.toString(), file))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      return Signatures.of(Stream.of(loader.loadClass("A")));
    }
  }
}
