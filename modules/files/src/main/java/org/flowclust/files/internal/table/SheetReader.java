package org.flowclust.files.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** Reads a workbook. */
public interface SheetReader {
  /** Returns each sheet's stored values as text with tabs, by its name and in the book's order. */
  Map<String, String> read(InputStream file, char decimalMark) throws IOException;
}
