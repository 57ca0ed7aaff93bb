package dev.vitrine.view.host;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.scene.World;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewTool;
import dev.vitrine.view.internal.panel.Ghosting;
import dev.vitrine.view.internal.panel.ToolIcons;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A view's toolbar with no toolkit: its buttons, what they do, and which are pressed and enabled. */
public final class ToolBarModel extends PanelModel<ToolBarModel.State> {
    /** The entries of the menu under {@link Command#VIEW}, above the switch for the projection. */
    public static final List<ViewCommand> SIDES = List.of(
            ViewCommand.VIEW_FRONT,
            ViewCommand.VIEW_BACK,
            ViewCommand.VIEW_LEFT,
            ViewCommand.VIEW_RIGHT,
            ViewCommand.VIEW_TOP,
            ViewCommand.VIEW_BOTTOM);

    /** The buttons after the tools, in order. */
    public enum Command {
        FRAME("frame"),
        VIEW("view"),
        EDGES("edges"),
        HIDE("hide"),
        ISOLATE("isolate"),
        GHOST("ghost"),
        SHOW_ALL("showAll");

        private final String key;

        Command(String name) {
            key = "toolbar." + name;
        }

        public String text() {
            return Messages.get(key);
        }

        public String tip() {
            return Messages.get(key + ".tip");
        }

        public boolean isToggle() {
            return this == EDGES || this == GHOST;
        }

        public boolean startsGroup() {
            return this == FRAME || this == HIDE;
        }
    }

    /**
     * Which buttons are pressed and enabled.
     *
     * @param tool {@code null} while the application's own is active
     */
    public record State(boolean open, @Nullable ViewTool tool, boolean edges, boolean ghosting, boolean selection) {
        public static final State NO_VIEW = new State(false, null, false, false, false);

        public boolean isEnabled(Command command) {
            return switch (command) {
                case HIDE, ISOLATE -> selection;
                case GHOST -> selection || ghosting;
                default -> open;
            };
        }

        public boolean isPressed(Command command) {
            return (command == Command.EDGES && edges) || (command == Command.GHOST && ghosting);
        }
    }

    private final Ghosting ghosting = new Ghosting();
    private EdgeStyle lastEdges = EdgeStyle.CREASES;

    public ToolBarModel(Source source, Consumer<State> panel) {
        super(source, panel);
    }

    public static String tip(ViewTool tool) {
        return Objects.requireNonNullElse(Messages.find("tool." + tool.name() + ".tip"), Messages.name("tool", tool));
    }

    /** Returns lines to stroke on a square of 16, each as x, y, x, y and so on; none for a tool that shows its name. */
    public static List<double[]> icon(ViewTool tool) {
        return ToolIcons.of(tool);
    }

    public void setTool(ViewTool tool) {
        view.tools().setTool(tool);
        wake();
    }

    public boolean isOrthographic() {
        return view.camera().isOrthographic();
    }

    public void perform(ViewCommand command) {
        post(() -> view.controls().perform(command));
    }

    public void perform(Command command) {
        post(() -> {
            World world = view.world();
            switch (command) {
                case FRAME -> view.controls().perform(ViewCommand.FRAME);
                case VIEW -> throw new IllegalArgumentException("VIEW opens a menu, and is not performed.");
                case EDGES -> toggleEdges();
                case HIDE -> {
                    setVisible(world, world.selection().nodes(), false);
                    world.selection().clear();
                }
                case ISOLATE -> world.selection().isolate();
                case GHOST -> ghosting.toggle(world);
                case SHOW_ALL -> showAll(world);
            }
        });
    }

    private void toggleEdges() {
        EdgeStyle now = view.settings().edges();
        lastEdges = now == EdgeStyle.NONE ? lastEdges : now;
        EdgeStyle next = now == EdgeStyle.NONE ? lastEdges : EdgeStyle.NONE;
        view.changeSettings(settings -> settings.withEdges(next));
    }

    private void showAll(World world) {
        ghosting.end();
        world.selection().showAll();
        setVisible(
                world,
                world.root().subtree().stream()
                        .filter(node -> !node.isVisible())
                        .toList(),
                true);
    }

    @Override
    State read(@Nullable World world) {
        ghosting.follow(world);
        if (world == null) {
            return State.NO_VIEW;
        }
        return new State(
                true,
                view.tools().customTool() == null ? view.tools().tool() : null,
                view.settings().edges() != EdgeStyle.NONE,
                ghosting.isOn(),
                !world.selection().nodes().isEmpty());
    }
}
