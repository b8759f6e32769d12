package org.flowclust.files.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.flowclust.files.internal.stream.Unpacker;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.SheetReader;
import org.jspecify.annotations.Nullable;

/**
 * Writes a workbook's sheets out as text, with Gephi's own Excel library. Gephi's importer is
 * passed over: it rounds numbers as they are displayed, takes a formula's text for its value, and
 * reads a weighted list without a header as an adjacency list.
 */
public final class PoiSheets implements SheetReader {
  /** Called by name in the desktop, which hides that library from plugins. */
  public PoiSheets() {}

  @Override
  public Map<String, String> read(InputStream file, char decimalMark) throws IOException {
    ZipSecureFile.setMinInflateRatio(1.0 / Unpacker.MOST_GROWTH);
    Map<String, String> sheets = new LinkedHashMap<>();
    try (Workbook workbook = WorkbookFactory.create(file)) {
      for (Sheet sheet : workbook) {
        sheets.put(sheet.getSheetName(), text(sheet, decimalMark));
      }
    }
    return sheets;
  }

  private static String text(Sheet sheet, char mark) {
    int width = 0;
    for (Row row : sheet) {
      width = Math.max(width, row.getLastCellNum());
    }
    StringBuilder text = new StringBuilder();
    int line = 0;
    for (Row row : sheet) {
      // Empty lines keep the reader's line numbers equal to the sheet's row numbers.
      text.append("\n".repeat(row.getRowNum() - line));
      line = row.getRowNum();
      // A row that may be the header has a field for every column, also for one without a name.
      int fields =
          line - sheet.getFirstRowNum() < Sample.LAST_HEADER_ROW ? width : row.getLastCellNum();
      for (int column = 0; column < fields; column++) {
        text.append(column > 0 ? "\t" : "").append(field(row.getCell(column), mark));
      }
    }
    return text.toString();
  }

  private static String field(@Nullable Cell cell, char mark) {
    String value = cell == null ? "" : value(cell, mark).strip();
    boolean plain = value.chars().noneMatch(c -> c == '"' || c < ' ');
    return plain ? value : '"' + value.replace("\"", "\"\"") + '"';
  }

  private static String value(Cell cell, char mark) {
    switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC:
        return number(cell, mark);
      case BOOLEAN:
        return cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR:
        return FormulaError.forInt(cell.getErrorCellValue()).getString();
      default:
        return cell.getStringCellValue();
    }
  }

  private static String number(Cell cell, char mark) {
    if (DateUtil.isCellDateFormatted(cell)) {
      return cell.getLocalDateTimeCellValue().toString().replaceFirst("T00:00$", "");
    }
    String digits = NumberToTextConverter.toText(cell.getNumericCellValue()).replace('.', mark);
    // The format 000 is how a sheet holds the id 007.
    String format = String.valueOf(cell.getCellStyle().getDataFormatString());
    boolean padded =
        format.length() > digits.length() && format.matches("0+") && digits.matches("\\d+");
    return padded ? format.substring(digits.length()) + digits : digits;
  }
}
