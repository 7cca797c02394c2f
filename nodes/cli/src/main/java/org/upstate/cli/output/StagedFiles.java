package org.upstate.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Picture;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.cli.csv.CsvWriter;
import org.upstate.cli.csv.FileFailure;

/**
 * Result files that appear together or not at all. Each is written under a hidden name beside its
 * target, and {@link #commit} renames them. Closing, or the end of the process, removes the rest.
 */
public final class StagedFiles implements AutoCloseable {
  private final Map<Path, Path> drafts = new LinkedHashMap<>();
  private final Deque<Path> newFolders = new ArrayDeque<>();
  private final Thread onExit = new Thread(this::discard);
  private boolean discarded;

  public StagedFiles() {
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Writes a table as CSV, or a chart as PNG. */
  public static void write(Result result, OutputStream out) throws IOException {
    if (result instanceof Picture picture) {
      out.write(picture.png());
    } else {
      CsvWriter.write((Table) result, new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }
  }

  public void stage(Path target, Result result) {
    try (OutputStream out = open(target.toAbsolutePath())) {
      write(result, out);
    } catch (IOException failure) {
      throw FileFailure.of("write", target, failure);
    }
  }

  public void stage(Path target, String text) {
    try (OutputStream out = open(target.toAbsolutePath())) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw FileFailure.of("write", target, failure);
    }
  }

  /** Puts all files in place. If one cannot be, the earlier files are put back. */
  public synchronized void commit() {
    requireOpen();
    Map<Path, Path> earlier = new HashMap<>();
    List<Path> placed = new ArrayList<>();
    for (Map.Entry<Path, Path> entry : drafts.entrySet()) {
      Path target = entry.getKey();
      try {
        if (drafts.size() > 1 && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
          earlier.put(target, keep(target));
        }
        move(entry.getValue(), target);
        placed.add(target);
      } catch (IOException failure) {
        placed.forEach(file -> restore(file, earlier.remove(file)));
        earlier.values().forEach(StagedFiles::delete);
        throw FileFailure.of("write", target, failure);
      }
    }
    earlier.values().forEach(StagedFiles::delete);
    drafts.clear();
    newFolders.clear();
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException alreadyExiting) {
      throw new CancellationException();
    }
  }

  private synchronized OutputStream open(Path target) throws IOException {
    requireOpen();
    if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new IOException("it is a folder");
    }
    if (drafts.containsKey(target)) {
      throw new IOException("two outputs have this name");
    }
    makeFolder(target.getParent());
    Path draft = hiddenBeside(target);
    drafts.put(target, draft);
    return Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
  }

  private void makeFolder(@Nullable Path folder) throws IOException {
    if (folder != null && !Files.isDirectory(folder)) {
      makeFolder(folder.getParent());
      newFolders.push(Files.createDirectories(folder));
    }
  }

  private void requireOpen() {
    if (discarded) {
      throw new CancellationException();
    }
  }

  private synchronized void discard() {
    discarded = true;
    drafts.values().forEach(StagedFiles::delete);
    newFolders.forEach(StagedFiles::delete);
  }

  /** A second name for the earlier file, which stays in its place meanwhile. */
  private static Path keep(Path target) throws IOException {
    try {
      return Files.createLink(hiddenBeside(target), target);
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      return Files.copy(target, hiddenBeside(target), LinkOption.NOFOLLOW_LINKS);
    }
  }

  private static void restore(Path target, @Nullable Path earlier) {
    if (earlier == null) {
      delete(target);
      return;
    }
    try {
      move(earlier, target);
    } catch (IOException failure) {
      throw FileFailure.of("put back " + earlier + " as", target, failure);
    }
  }

  private static Path hiddenBeside(Path target) {
    return target.resolveSibling(".upstate-" + UUID.randomUUID() + ".tmp");
  }

  private static void move(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Tidying up must not hide the failure that led to it, so a file that stays is let be. */
  private static void delete(Path file) {
    file.toFile().delete();
  }
}
