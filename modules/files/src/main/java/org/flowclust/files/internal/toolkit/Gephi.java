package org.flowclust.files.internal.toolkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javax.xml.stream.XMLInputFactory;
import org.flowclust.files.internal.table.SheetReader;
import org.flowclust.files.internal.workbook.PoiSheets;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;

/** Sets the Gephi Toolkit up for the command, and brings out the failures that it only logs. */
public final class Gephi {

  private static final List<Throwable> LOGGED = new ArrayList<>();
  private static boolean prepared;

  private Gephi() {}

  /** Makes Gephi's XML parsers safe and its log quiet. */
  public static synchronized void prepare() {
    if (prepared) {
      return;
    }
    prepared = true;
    System.setProperty(XMLInputFactory.class.getName(), SafeXmlFactory.class.getName());
    System.setProperty(
        "log4j2.loggerContextFactory",
        "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
    LogManager.getLogManager().reset();
    Logger.getLogger("").addHandler(new FailureCollector());
  }

  /** Returns the reader of workbooks, with its library's log quiet. */
  public static SheetReader sheetReader() {
    prepare();
    return new PoiSheets();
  }

  /** Returns Gephi's projects. */
  public static ProjectController projects() {
    prepare();
    return Lookup.getDefault().lookup(ProjectController.class);
  }

  /** Returns an empty file for a project, in a private folder. Both go when the process ends. */
  public static Path temporaryProject() throws IOException {
    Path folder = Files.createTempDirectory("flowclust");
    folder.toFile().deleteOnExit();
    Path project = Files.createFile(folder.resolve("project.gephi"));
    project.toFile().deleteOnExit();
    return project;
  }

  /** Runs a task, and throws if Gephi logged a failure during it and went on. */
  public static void strictly(Runnable task) {
    prepare();
    LOGGED.clear();
    task.run();
    if (!LOGGED.isEmpty()) {
      throw new IllegalStateException(LOGGED.get(0));
    }
  }

  /** Keeps the exceptions of severe records, and drops all else. */
  private static final class FailureCollector extends Handler {
    @Override
    public void publish(LogRecord entry) {
      if (entry.getThrown() != null && entry.getLevel().intValue() >= Level.SEVERE.intValue()) {
        LOGGED.add(entry.getThrown());
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
