package org.flowclust.plugin.open;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.Scrollable;

/** Paragraphs below each other, which wrap at the width of the scroll pane that shows them. */
final class Paragraphs extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1L;
  private static final int GAP = 4;

  Paragraphs(List<JTextArea> paragraphs) {
    super(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = 0;
    cell.weightx = 1;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(0, 0, GAP, 0);
    paragraphs.forEach(paragraph -> add(paragraph, cell));
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle view, int orientation, int direction) {
    return getFont().getSize();
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle view, int orientation, int direction) {
    return view.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
