package org.flowclust.plugin;

import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** A text field that calls back on every keystroke, and can be marked as wrong. */
final class Entry {
  private static final int COLUMNS = 10;

  private final JTextField field = new JTextField(COLUMNS);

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

  /** Says in the empty field what being empty means. Gephi's FlatLaf themes draw it. */
  void setPlaceholder(String text) {
    field.putClientProperty("JTextField.placeholderText", text);
  }

  /** Draws FlatLaf's red outline, or takes it away. */
  void setWrong(boolean wrong) {
    field.putClientProperty("JComponent.outline", wrong ? "error" : null);
  }
}
