package org.upstate.cli.workflow;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.upstate.cli.csv.FileFailure;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** The files of a workflow folder or .knwf. Nothing is unpacked, and nothing outside is opened. */
final class WorkflowFiles implements AutoCloseable {
  static final String MAIN = "workflow.knime";
  private static final Pattern ESCAPING =
      Pattern.compile("^[/\\\\]|^[A-Za-z]:|(?:^|[/\\\\])\\.\\.(?:[/\\\\]|$)");

  private final Path location;
  private final @Nullable ZipFile zip;
  private final String top;
  private long bytesRead;

  private WorkflowFiles(Path location, @Nullable ZipFile zip, String top) {
    this.location = location;
    this.zip = zip;
    this.top = top;
  }

  /** Opens a workflow's folder, its workflow.knime, or a .knwf. */
  static WorkflowFiles open(Path path) throws IOException {
    Path real = path.toRealPath();
    Path folder = real.endsWith(MAIN) ? Objects.requireNonNull(real.getParent()) : real;
    if (Files.isDirectory(folder)) {
      if (!Files.exists(folder.resolve(MAIN))) {
        throw new UpstateException(
            "The folder has no " + MAIN + ", so it is not a KNIME workflow.");
      }
      return new WorkflowFiles(folder, null, "");
    }
    ZipFile zip;
    try {
      zip = new ZipFile(real.toFile());
    } catch (ZipException | EOFException notZip) {
      throw new UpstateException(
          "This is neither a workflow folder nor a whole .knwf file.", notZip);
    }
    try {
      return new WorkflowFiles(real, zip, topFolder(zip));
    } catch (UpstateException refusal) {
      zip.close();
      throw refusal;
    }
  }

  /** The name of the folder, or of the file without its extension. */
  String name() {
    String name = Objects.toString(location.getFileName(), "");
    int dot = name.lastIndexOf('.');
    String bare = zip != null && dot > 0 ? name.substring(0, dot) : name;
    return bare.replace(".", "").isEmpty() ? "workflow" : bare;
  }

  /** Reads a file by its path from the workflow's folder. */
  Config read(String path) {
    requireInside(path);
    try (InputStream in = open(path)) {
      return ConfigParser.parse(in);
    } catch (IOException failure) {
      throw FileFailure.of("read", Names.quote(path), failure);
    } catch (InvalidPathException invalid) {
      throw new UpstateException(
          Names.quote(path) + " is not a file name on this system.", invalid);
    } catch (UpstateException refusal) {
      throw refusal.at(Names.quote(path));
    }
  }

  /** Opens a file by its path from the workflow's folder. */
  InputStream open(String path) throws IOException {
    requireInside(path);
    return new Counted(stream(path));
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }

  private InputStream stream(String path) throws IOException {
    if (zip != null) {
      ZipEntry entry = zip.getEntry(top + path);
      if (entry == null) {
        throw new NoSuchFileException(path);
      }
      return zip.getInputStream(entry);
    }
    Path file = location.resolve(path).toRealPath();
    if (!file.startsWith(location)) {
      throw new UpstateException("A link leads outside the workflow's folder.");
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is not a file");
    }
    Limit.WORKFLOW_BYTES.check((double) bytesRead + Files.size(file));
    return Files.newInputStream(file);
  }

  /** The folder of the outermost workflow.knime. Those below it belong to its components. */
  private static String topFolder(ZipFile zip) {
    List<? extends ZipEntry> entries;
    try {
      entries = zip.stream().toList();
    } catch (IllegalArgumentException undecodable) {
      throw new UpstateException("The names in the .knwf file are damaged.", undecodable);
    }
    entries.forEach(entry -> requireInside(entry.getName()));
    Limit.WORKFLOW_BYTES.check(entries.stream().mapToDouble(ZipEntry::getSize).sum());
    List<String> folders =
        entries.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.equals(MAIN) || name.endsWith("/" + MAIN))
            .map(name -> name.substring(0, name.length() - MAIN.length()))
            .sorted(Comparator.comparingInt(String::length))
            .toList();
    if (folders.isEmpty()) {
      throw new UpstateException("The archive has no " + MAIN + ", so it is not a KNIME workflow.");
    }
    if (!folders.stream().allMatch(folder -> folder.startsWith(folders.get(0)))) {
      throw new UpstateException("The archive holds several workflows. Export one of them alone.");
    }
    return folders.get(0);
  }

  private static void requireInside(String path) {
    if (ESCAPING.matcher(path).find()) {
      throw new UpstateException(
          "The path " + Names.quote(path) + " leads outside the workflow's folder.");
    }
  }

  /** Counts what is really read, since an archive can understate its sizes. */
  private final class Counted extends FilterInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = super.read(bytes, offset, length);
      bytesRead += Math.max(count, 0);
      Limit.WORKFLOW_BYTES.check((double) bytesRead);
      return count;
    }
  }
}
