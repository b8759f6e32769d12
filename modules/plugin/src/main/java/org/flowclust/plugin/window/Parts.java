package org.flowclust.plugin.window;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.awt.event.ActionEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;
import org.flowclust.plugin.message.Messages;
import org.flowclust.statistics.internal.clusters.WorkspaceClusters;

/** Small pieces of Swing that the window and the dialogs use in several places. */
public final class Parts {
  /** The space between things, in pixels. */
  static final int GAP = 4;

  /** The colours of the report's warnings, which suit light and dark themes. */
  private static final Color WARNING_TEXT = new Color(0x4A3200);

  private static final Color WARNING_GROUND = new Color(0xFFE9B8);

  private static final float FONT_SHARE = 0.85f;
  private static final float SMALLEST_FONT = 11;

  private Parts() {}

  /**
   * Returns the font of the window, which is a little smaller than Gephi's since space is short.
   */
  static Font smallFont() {
    Font usual = UIManager.getFont("Label.font");
    float size = usual.getSize2D();
    return usual.deriveFont(Math.min(size, Math.max(SMALLEST_FONT, Math.round(FONT_SHARE * size))));
  }

  /** Keeps a component from drawing a user's text as HTML. */
  public static <T extends JComponent> T plain(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** Returns a user's text for a tooltip, which has no such switch. */
  static String tip(String text) {
    return text.startsWith("<") ? " " + text : text;
  }

  /** Returns a narrow button, named by its key in the bundle. */
  static JButton button(String key, Runnable action) {
    JButton button = new JButton(Words.of(key));
    button.setName(key);
    button.setFont(smallFont());
    button.setToolTipText(Words.help(key));
    button.setMargin(new Insets(1, 2, 1, 2));
    // The look and feel would make each as wide as an OK button.
    button.putClientProperty("JComponent.minimumWidth", 0);
    button.addActionListener(event -> Messages.guard(Words.of(key), action));
    return button;
  }

  /** Returns a label whose lines wrap. */
  public static JTextArea paragraph(String name) {
    JTextArea text = new JTextArea();
    text.setName(name);
    text.setEditable(false);
    text.setFocusable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setOpaque(false);
    text.setBorder(null);
    text.setFont(smallFont());
    text.setForeground(UIManager.getColor("Label.foreground"));
    ((DefaultCaret) text.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    return text;
  }

  /** Returns a hidden paragraph on a band of amber. */
  public static JTextArea warning(String name) {
    JTextArea text = paragraph(name);
    text.setOpaque(true);
    text.setForeground(WARNING_TEXT);
    text.setBackground(WARNING_GROUND);
    text.setBorder(BorderFactory.createEmptyBorder(2, GAP, 2, GAP));
    text.setVisible(false);
    return text;
  }

  /** Sets a paragraph's text, and hides it while it has none. */
  public static void say(JTextArea paragraph, String text) {
    if (!paragraph.getText().equals(text)) {
      paragraph.setText(text);
    }
    paragraph.setVisible(!text.isEmpty());
  }

  static void onKey(JComponent component, KeyStroke key, Runnable action) {
    component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(key, key);
    component
        .getActionMap()
        .put(
            key,
            new AbstractAction() {
              private static final long serialVersionUID = 1L;

              @Override
              public void actionPerformed(ActionEvent event) {
                Messages.guard(Words.of("window"), action);
              }
            });
  }

  static void onDoubleClick(JComponent component, Consumer<MouseEvent> action) {
    component.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              action.accept(event);
            }
          }
        });
  }

  /** Returns a disc in a cluster's colour, or a ring if its nodes do not have that colour. */
  static Icon swatch(WorkspaceClusters clusters, int cluster) {
    return new Swatch(new Color(clusters.rgb(cluster)), clusters.wearsColour(cluster));
  }

  private static final class Swatch implements Icon {
    private static final int SIDE = 13;
    private static final int RING = 3;

    private final Color colour;
    private final boolean filled;

    Swatch(Color colour, boolean filled) {
      this.colour = colour;
      this.filled = filled;
    }

    @Override
    public void paintIcon(Component on, Graphics graphics, int x, int y) {
      Graphics2D pen = (Graphics2D) graphics.create();
      pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      // A rim of the table's background sets a blue disc off from a picked row.
      pen.setColor(UIManager.getColor("Table.background"));
      pen.fillOval(x, y, SIDE, SIDE);
      pen.setColor(colour);
      pen.fillOval(x + 1, y + 1, SIDE - 2, SIDE - 2);
      if (!filled) {
        pen.setColor(UIManager.getColor("Table.background"));
        pen.fillOval(x + RING, y + RING, SIDE - 2 * RING, SIDE - 2 * RING);
      }
      pen.dispose();
    }

    @Override
    public int getIconWidth() {
      return SIDE;
    }

    @Override
    public int getIconHeight() {
      return SIDE;
    }
  }
}
