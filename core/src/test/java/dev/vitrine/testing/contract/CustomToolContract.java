package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Key;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ToolContext;
import dev.vitrine.view.ToolCursor;
import dev.vitrine.view.ToolEvent;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewTool;
import java.awt.Rectangle;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * An application's own tool, under real input.
 *
 * @param <C> the toolkit's cursor
 */
public abstract class CustomToolContract<C> extends ViewportContract {
    private final C own;
    private final C crosshair;

    /** Captures drags that begin on a node, and marks where they are in magenta. */
    private static final class Marker implements Tool {
        final List<String> calls = new CopyOnWriteArrayList<>();
        private final Rig<?> rig;
        private Vector3d mark;

        Marker(Rig<?> rig) {
            this.rig = rig;
        }

        @Override
        public void press(ToolEvent event) {
            event.pick(pick -> pick.ifPresent(hit -> {
                calls.add(rig.isUiThread() ? "captured" : "off the UI thread");
                event.capture();
            }));
        }

        @Override
        public void drag(ToolEvent event) {
            mark = new Vector3d(event.x(), event.y(), 0);
        }

        @Override
        public void release(ToolEvent event) {
            calls.add("released");
        }

        @Override
        public void cancel(ToolContext context, CancelReason reason) {
            calls.add(reason.name());
            mark = null;
        }

        @Override
        public ToolCursor cursor() {
            return ToolCursor.CROSSHAIR;
        }

        @Override
        public void draw(ToolOverlay overlay) {
            if (mark != null) {
                overlay.inPixels().disc(mark, 5, Rgba.hex("#ff00ff"));
            }
        }
    }

    protected CustomToolContract(Kit kit, C own, C crosshair) {
        super(kit);
        this.own = own;
        this.crosshair = crosshair;
    }

    protected abstract C cursor(Rig<?> rig);

    protected abstract void setCursor(Rig<?> rig, C cursor);

    @ParameterizedTest
    @EnumSource
    void itCapturesDrawsAndLendsItsCursor(Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            rig.focus();
            rig.run(() -> setCursor(rig, own));
            rig.port().setTool(ViewTool.SELECT);
            var tool = new Marker(rig);
            rig.port().view().tools().setCustomTool(tool);
            Await.until(() -> assertThat(rig.get(() -> cursor(rig))).isEqualTo(crosshair));

            rig.hand().drag(Button.LEFT, rig.point(100, 80), 70, 40);
            Await.until(() -> {
                Rectangle mark = rig.shot().box(Rig.MAGENTA);
                assertThat(List.of(mark.getCenterX(), mark.getCenterY())).containsExactly(170.0, 120.0);
                assertThat(tool.calls).containsExactly("captured", "released");
            });
            rig.hand().type(Key.ESCAPE);
            rig.awaitSquare();

            rig.port().setTool(ViewTool.NONE);
            Await.until(() -> assertThat(rig.get(() -> cursor(rig))).isEqualTo(own));
            assertThat(tool.calls).containsExactly("captured", "released", "COMMAND", "TOOL_CHANGED");
            rig.port().awaitActive(presentation);
        }
    }
}
