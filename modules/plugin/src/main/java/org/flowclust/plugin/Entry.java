package org.flowclust.plugin;

import java.awt.Color;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** A text field that calls back on every keystroke, and can be marked as wrong. */
final class Entry {
  private static final int COLUMNS = 10;

  private final JTextField field = new JTextField(COLUMNS);
  private final Color usual = field.getForeground();

  Entry(Runnable changed) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changed.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changed.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  JTextField component() {
    return field;
  }

  String text() {
    return field.getText().strip();
  }

  /** Says in the empty field what being empty means. Other themes than FlatLaf show a tooltip. */
  void setPlaceholder(String text) {
    field.setToolTipText(Words.of("empty.means", text));
    field.putClientProperty("JTextField.placeholderText", text);
  }

  /** Turns the text red, and in FlatLaf themes the outline too; or takes that back. */
  void setWrong(boolean wrong) {
    field.putClientProperty("JComponent.outline", wrong ? "error" : null);
    field.setForeground(wrong ? Theme.error() : usual);
  }
}
