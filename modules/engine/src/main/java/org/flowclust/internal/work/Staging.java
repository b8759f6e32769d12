package org.flowclust.internal.work;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Files that are written under temporary names beside their targets, and renamed only once all are
 * whole. A failure or Ctrl-C before that removes them, and leaves earlier results as they were.
 */
public final class Staging implements AutoCloseable {
  private final Map<Path, Path> targets = new LinkedHashMap<>();
  private final Thread onExit = new Thread(this::discard);
  private boolean discarded;

  /** Starts with no file. It must be closed. */
  public Staging() {
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Starts the file that will replace a target, with the permissions that the target has. */
  public synchronized OutputStream create(Path target) throws IOException {
    if (discarded) {
      throw new IOException("the run was interrupted");
    }
    Path part =
        target.resolveSibling(
            ".flowclust-" + Long.toHexString(System.nanoTime()) + "-" + targets.size() + ".part");
    OutputStream out = Files.newOutputStream(part, StandardOpenOption.CREATE_NEW);
    targets.put(part, target);
    PosixFileAttributeView earlier =
        Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (earlier != null
        && Files.exists(target)
        && !Files.getPosixFilePermissions(part).equals(earlier.readAttributes().permissions())) {
      Files.setPosixFilePermissions(part, earlier.readAttributes().permissions());
    }
    return out;
  }

  /** Renames every file. Ctrl-C waits for this to end. */
  public synchronized void commit() throws IOException {
    for (Map.Entry<Path, Path> file : targets.entrySet()) {
      Files.move(file.getKey(), file.getValue(), StandardCopyOption.ATOMIC_MOVE);
    }
    targets.clear();
  }

  private synchronized void discard() {
    discarded = true;
    for (Path part : targets.keySet()) {
      part.toFile().delete();
    }
    targets.clear();
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException e) {
      // The process is ending already, and the hook has nothing left to do.
    }
  }
}
