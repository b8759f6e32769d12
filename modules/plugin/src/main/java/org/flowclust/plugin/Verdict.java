package org.flowclust.plugin;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.netbeans.validation.api.Problems;
import org.netbeans.validation.api.ui.ValidationListener;
import org.netbeans.validation.api.ui.ValidationUI;
import org.netbeans.validation.api.ui.swing.ValidationPanel;

/** Shows what is wrong with a panel's values, and keeps the dialog's OK disabled meanwhile. */
final class Verdict {
  /** Gephi ties OK to a panel only if it is of this class. */
  private final ValidationPanel panel = new ValidationPanel();

  private final JTextArea message = new JTextArea(2, 1);
  private final Check check;

  /**
   * Wraps the fields. Call {@link #update} whenever one changes.
   *
   * @param problem gives a sentence on the first wrong value, if there is one
   */
  Verdict(JComponent fields, Supplier<Optional<String>> problem) {
    message.setName("problem");
    message.setEditable(false);
    message.setFocusable(false);
    message.setOpaque(false);
    message.setLineWrap(true);
    message.setWrapStyleWord(true);
    message.setFont(UIManager.getFont("Label.font"));
    message.setForeground(Theme.error());
    message.setBorder(BorderFactory.createEmptyBorder(Form.GAP, Form.MARGIN, 0, Form.MARGIN));
    // A fixed height, so that the fields stay where they are while the user types.
    message.setPreferredSize(message.getPreferredScrollableViewportSize());

    // The panel's own label would show a typed "<img>" as HTML in its tooltip.
    panel.removeAll();
    panel.add(fields, BorderLayout.CENTER);
    panel.add(message, BorderLayout.SOUTH);
    check = new Check(problem);
    panel.getValidationGroup().addItem(check, false);
  }

  /** Returns the panel to give to Gephi. */
  JPanel panel() {
    return panel;
  }

  /** Checks the values again. */
  void update() {
    check.performValidation();
  }

  private final class Check extends ValidationListener<JPanel> {
    private final Supplier<Optional<String>> problem;

    Check(Supplier<Optional<String>> problem) {
      super(JPanel.class, ValidationUI.NO_OP, panel);
      this.problem = problem;
    }

    @Override
    protected void performValidation(Problems problems) {
      Optional<String> found = problem.get();
      message.setText(found.orElse(""));
      found.ifPresent(problems::append);
    }
  }
}
