package dev.vitrine.view.internal.tool;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.internal.Lens;
import dev.vitrine.view.ToolContext;
import dev.vitrine.view.ToolEvent;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewProjection;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link ToolEvent}. */
final class PointerState implements ToolEvent {
    private final ActiveTool tool;
    private final ViewProjection projection;
    private final double x;
    private final double y;
    private final ViewInput.Button button;
    private final Set<ViewInput.Modifier> modifiers;
    private final Vector3d origin = new Vector3d();
    private final Vector3d direction = new Vector3d();
    private boolean capturable;
    private @Nullable CompletableFuture<Optional<ViewPick>> pick;

    PointerState(
            ActiveTool tool,
            Lens lens,
            double x,
            double y,
            ViewInput.Button button,
            Set<ViewInput.Modifier> modifiers) {
        this.tool = tool;
        this.x = x;
        this.y = y;
        this.button = button;
        this.modifiers = Set.copyOf(modifiers);
        projection = new LensProjection(lens);
        lens.ray(x, y, origin, direction);
    }

    /** Marks it as a press. */
    void allowCapture() {
        capturable = true;
    }

    /** Picks once, for the tool and the listeners alike. */
    CompletableFuture<Optional<ViewPick>> startPick(PointerPicks picks) {
        if (pick == null) {
            pick = picks.underPointer(x, y);
        }
        return pick;
    }

    @Override
    public ToolContext context() {
        return tool;
    }

    @Override
    public double x() {
        return x;
    }

    @Override
    public double y() {
        return y;
    }

    @Override
    public ViewInput.Button button() {
        return button;
    }

    @Override
    public Set<ViewInput.Modifier> modifiers() {
        return modifiers;
    }

    @Override
    public Vector3dc rayOrigin() {
        return origin;
    }

    @Override
    public Vector3dc rayDirection() {
        return direction;
    }

    @Override
    public ViewProjection projection() {
        return projection;
    }

    @Override
    public void pick(Consumer<Optional<ViewPick>> then) {
        tool.pick(this, requireNonNull(then));
    }

    @Override
    public <T> void after(CompletableFuture<T> result, Consumer<T> then) {
        tool.after(this, requireNonNull(result), requireNonNull(then));
    }

    @Override
    public void capture() {
        if (!capturable) {
            throw new IllegalStateException("Only the event of Tool.press can capture a drag.");
        }
        tool.capture(this);
    }
}
