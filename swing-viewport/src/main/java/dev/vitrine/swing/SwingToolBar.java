package dev.vitrine.swing;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewTool;
import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.PanelLink;
import dev.vitrine.view.host.ToolBarModel;
import dev.vitrine.view.host.ToolBarModel.Command;
import dev.vitrine.view.host.ToolBarModel.State;
import java.beans.BeanProperty;
import java.beans.JavaBean;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;

/**
 * A viewport's tools, framing, standard views, edges, and what hides, isolates, ghosts and shows parts. Components of your
 * own follow those. It needs no closing: the viewport does not keep it alive. It cannot be serialised.
 */
@JavaBean(description = "A viewport's tools and commands.", defaultProperty = "viewport")
@SuppressWarnings("serial")
public final class SwingToolBar extends JToolBar {
    private final Map<ViewTool, AbstractButton> toolButtons = new EnumMap<>(ViewTool.class);
    private final Map<Command, AbstractButton> commandButtons = new EnumMap<>(Command.class);
    private final PanelLink<State, ToolBarModel> link = new PanelLink<>(ToolBarModel::new, State.NO_VIEW, this::show);
    private List<ViewTool> tools = List.of();
    private @Nullable SwingViewport viewport;

    /** Makes a toolbar with no viewport. */
    public SwingToolBar() {
        setFloatable(false);
        getAccessibleContext().setAccessibleName(Messages.get("toolbar"));
        for (ViewTool tool : ViewTool.values()) {
            toolButtons.put(tool, button(tool));
        }
        for (Command command : Command.values()) {
            if (command.startsGroup()) {
                addSeparator();
            }
            AbstractButton button = button(command);
            commandButtons.put(command, button);
            add(button);
        }
        setTools(List.of(ViewTool.values()));
        link.follow(null);
    }

    /** Makes a toolbar that works on a viewport. */
    public SwingToolBar(SwingViewport viewport) {
        this();
        setViewport(requireNonNull(viewport));
    }

    /** Returns the viewport that it follows, or {@code null}. */
    public @Nullable SwingViewport getViewport() {
        return viewport;
    }

    /** Sets the viewport that it follows, or with {@code null} none. */
    @BeanProperty(preferred = true, description = "The viewport that it follows.")
    public void setViewport(@Nullable SwingViewport next) {
        SwingViewport old = viewport;
        if (old != next) {
            viewport = next;
            link.follow(next == null ? null : next.panels);
            firePropertyChange("viewport", old, next);
        }
    }

    /** Returns the tools that have a button, in order. */
    public List<ViewTool> getTools() {
        return tools;
    }

    /** Sets the tools that have a button, in order; at first all. */
    @BeanProperty(description = "The tools that have a button.")
    public void setTools(List<ViewTool> next) {
        List<ViewTool> old = tools;
        tools = List.copyOf(next).stream().distinct().toList();
        toolButtons.values().forEach(this::remove);
        for (int i = 0; i < tools.size(); i++) {
            add(toolButtons.get(tools.get(i)), i);
        }
        revalidate();
        repaint();
        firePropertyChange("tools", old, tools);
    }

    /** Returns what shows and hides nodes in its place, or {@code null}. */
    public @Nullable BiConsumer<List<SceneNode>, Boolean> getVisibilityHandler() {
        return link.visibilityHandler();
    }

    /**
     * Sets what shows and hides nodes when the user asks for that here, as to make it a step that can be undone. It is
     * called on the event dispatch thread with the nodes and whether they are to be visible. With {@code null}, the default,
     * they just change.
     */
    @BeanProperty(bound = false, expert = true)
    public void setVisibilityHandler(@Nullable BiConsumer<List<SceneNode>, Boolean> handler) {
        link.setVisibilityHandler(handler);
    }

    private void show(State state) {
        toolButtons.forEach((tool, button) -> {
            button.setEnabled(state.open());
            button.setSelected(tool == state.tool());
        });
        commandButtons.forEach((command, button) -> {
            button.setEnabled(state.isEnabled(command));
            button.setSelected(state.isPressed(command));
        });
    }

    private AbstractButton button(ViewTool tool) {
        String name = Messages.name("tool", tool);
        List<double[]> icon = ToolBarModel.icon(tool);
        var button = icon.isEmpty() ? new JToggleButton(name) : new JToggleButton(new LineIcon(icon));
        button.getAccessibleContext().setAccessibleName(name);
        button.addActionListener(event -> link.send(model -> model.setTool(tool)));
        return withTip(button, ToolBarModel.tip(tool));
    }

    private AbstractButton button(Command command) {
        AbstractButton button = command.isToggle() ? new JToggleButton(command.text()) : new JButton(command.text());
        if (command == Command.VIEW) {
            button.setIcon(new LineIcon(List.of(new double[] {4, 6.5, 8, 10.5, 12, 6.5})));
            button.setHorizontalTextPosition(LEADING);
            button.setIconTextGap(0);
            button.addActionListener(event -> link.send(model -> viewMenu(model).show(button, 0, button.getHeight())));
        } else {
            button.addActionListener(event -> link.send(model -> model.perform(command)));
        }
        return withTip(button, command.tip());
    }

    /** A click leaves the keyboard with the viewport. */
    private static AbstractButton withTip(AbstractButton button, String tip) {
        button.setToolTipText(tip);
        button.setRequestFocusEnabled(false);
        return button;
    }

    private static JPopupMenu viewMenu(ToolBarModel model) {
        var menu = new JPopupMenu();
        for (ViewCommand side : ToolBarModel.SIDES) {
            menu.add(Messages.name("toolbar", side)).addActionListener(event -> model.perform(side));
        }
        menu.addSeparator();
        menu.add(new JCheckBoxMenuItem(Messages.get("toolbar.orthographic"), model.isOrthographic()))
                .addActionListener(event -> model.perform(ViewCommand.TOGGLE_ORTHOGRAPHIC));
        return menu;
    }
}
