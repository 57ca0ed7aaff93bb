package dev.vitrine.swing.rig;

import dev.vitrine.swing.SwingViewport;
import dev.vitrine.testing.rig.Hand;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.testing.rig.Shot;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.ToolTipManager;

/** The rig in Swing. */
public final class SwingRig extends Rig<SwingPort> {
    private JFrame frame;
    private JFrame other;
    private JComboBox<String> combo;
    private JTabbedPane tabs;
    private JComponent holder;
    private Runnable uncover;

    public SwingRig(int left) {
        super(left);
        run(() -> {
            combo = new JComboBox<>(new String[] {"Item"});
            combo.setRenderer((list, value, index, selected, focused) -> index < 0 ? new JLabel() : magenta());
            combo.setBounds(PLACE.x + 30, 14, 80, 24);
            frame = window(left);
            frame.add(combo);
            port = add();
            frame.validate();
        });
    }

    /** As a layered pane would, it lets its children overlap. */
    @SuppressWarnings("serial")
    private static JFrame window(int x) {
        var made = new JFrame();
        made.setContentPane(new JPanel(null) {
            @Override
            public boolean isOptimizedDrawingEnabled() {
                return false;
            }
        });
        made.getContentPane().setBackground(Color.BLUE);
        made.setBackground(Color.BLUE);
        made.setUndecorated(true);
        made.setBounds(x, TOP, WIDTH, HEIGHT);
        made.setVisible(true);
        return made;
    }

    private static JLabel magenta() {
        var label = new JLabel();
        label.setOpaque(true);
        label.setBackground(Color.MAGENTA);
        label.setPreferredSize(new Dimension(40, 20));
        label.setMaximumSize(label.getPreferredSize());
        return label;
    }

    @Override
    public void later(Runnable task) {
        EventQueue.invokeLater(task);
    }

    @Override
    public boolean isUiThread() {
        return EventQueue.isDispatchThread();
    }

    @Override
    public Hand hand() {
        return new Hand.Awt();
    }

    @Override
    public SwingPort add() {
        return get(() -> {
            var added = new SwingPort(this, new SwingViewport());
            added.place(PLACE.x, PLACE.y, PLACE.width, PLACE.height);
            frame.add(added.component());
            frame.repaint();
            return added;
        });
    }

    @Override
    public Rectangle bounds() {
        return get(() -> new Rectangle(
                port.component().getLocationOnScreen(), port.component().getSize()));
    }

    /** Shows a component in the viewport's first place. */
    public void hold(JComponent next) {
        if (holder != null) {
            frame.remove(holder);
        }
        holder = next;
        if (next != null) {
            next.setBounds(new Rectangle(PLACE.getLocation(), next.getPreferredSize()));
            frame.add(next);
        }
        frame.validate();
        frame.repaint();
    }

    private JPanel wrapped() {
        var panel = new JPanel(new BorderLayout());
        panel.add(port.component());
        return panel;
    }

    @Override
    public void moveTo(Home home) {
        run(() -> {
            port.place(PLACE.x, PLACE.y, PLACE.width, PLACE.height);
            switch (home) {
                case WINDOW -> hold(wrapped());
                case TAB -> {
                    tabs = new JTabbedPane();
                    tabs.add("One", wrapped());
                    tabs.add("Two", new JPanel());
                    hold(tabs);
                }
                case SPLIT_PANE -> hold(new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, wrapped(), new JLabel("Beside")));
                case OTHER_WINDOW -> {
                    other = other == null ? window(left + WIDTH + 20) : other;
                    other.add(port.component());
                    other.repaint();
                    hold(null);
                }
            }
        });
    }

    @Override
    public void selectTab(boolean viewports) {
        run(() -> tabs.setSelectedIndex(viewports ? 0 : 1));
    }

    @Override
    public void scroll(int width, int height, int right, int down) {
        run(() -> {
            if (!(holder instanceof JScrollPane)) {
                var made = new JScrollPane(
                        wrapped(), JScrollPane.VERTICAL_SCROLLBAR_NEVER, JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
                made.setBorder(null);
                hold(made);
            }
            holder.setSize(width, height);
            holder.validate();
            ((JScrollPane) holder).getViewport().setViewPosition(new Point(right, down));
        });
    }

    @Override
    public void setMinimised(boolean minimised) {
        run(() -> frame.setExtendedState(minimised ? Frame.ICONIFIED : Frame.NORMAL));
    }

    @Override
    public void show(Cover cover) {
        SwingViewport viewport = port.component();
        run(() -> {
            switch (cover) {
                case MENU -> {
                    var menu = new JPopupMenu();
                    menu.add(magenta());
                    menu.show(viewport, 50, 50);
                    uncover = () -> menu.setVisible(false);
                }
                case TOOLTIP -> {
                    viewport.setToolTipText("<html><body bgcolor=#ff00ff><div width=60>&nbsp;</div>");
                    ToolTipManager.sharedInstance().setInitialDelay(0);
                    uncover = () -> {
                        ToolTipManager.sharedInstance().setEnabled(false);
                        viewport.setToolTipText(null);
                        ToolTipManager.sharedInstance().setEnabled(true);
                    };
                }
                case COMBO_BOX -> {
                    combo.showPopup();
                    uncover = combo::hidePopup;
                }
                case CONTROL -> {
                    JLabel label = magenta();
                    label.setBounds(PLACE.x + 50, PLACE.y + 50, 40, 20);
                    frame.add(label, 0);
                    frame.repaint();
                    uncover = () -> {
                        frame.remove(label);
                        frame.repaint();
                    };
                }
            }
        });
        if (cover == Cover.TOOLTIP) {
            for (int x : new int[] {-10, 30, 32}) {
                hand().move(point(x, 30));
                Shot.ROBOT.waitForIdle();
            }
        }
    }

    @Override
    public void uncover() {
        run(uncover);
    }

    @Override
    public void focusElsewhere() {
        run(combo::requestFocusInWindow);
    }

    @Override
    public void closeWindows() {
        run(() -> {
            frame.dispose();
            if (other != null) {
                other.dispose();
            }
        });
    }
}
