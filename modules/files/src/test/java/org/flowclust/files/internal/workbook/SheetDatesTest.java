package org.flowclust.files.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetDatesTest {
  @ParameterizedTest
  @CsvSource({"2024-02-01T00:00, 2024-02-01", "2024-02-01T00:00:30, 2024-02-01T00:00:30"})
  void onlyMidnightLosesItsTime(LocalDateTime time, String text) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workbook book = new XSSFWorkbook()) {
      CellStyle style = book.createCellStyle();
      style.setDataFormat(book.createDataFormat().getFormat("yyyy-mm-dd hh:mm:ss"));
      Cell cell = book.createSheet("Edges").createRow(0).createCell(0);
      cell.setCellValue(time);
      cell.setCellStyle(style);
      book.write(file);
    }

    assertThat(new PoiSheets().read(new ByteArrayInputStream(file.toByteArray()), '.'))
        .containsEntry("Edges", text);
  }
}
