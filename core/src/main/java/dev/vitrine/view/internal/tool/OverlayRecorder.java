package dev.vitrine.view.internal.tool;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewProjection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Records what a tool draws as immutable values, which the render thread replays in every frame. */
final class OverlayRecorder implements ToolOverlay {
    private final List<Item> items;
    private final boolean inPixels;

    /** One recorded call. Equal items look the same. */
    interface Item {
        void replay(ToolOverlay overlay);
    }

    private record LineItem(Vector3dc from, Vector3dc to, double width, Rgba color) implements Item {
        @Override
        public void replay(ToolOverlay overlay) {
            overlay.line(from, to, width, color);
        }
    }

    private record TriangleItem(Vector3dc a, Vector3dc b, Vector3dc c, double rounding, Rgba color) implements Item {
        @Override
        public void replay(ToolOverlay overlay) {
            overlay.triangle(a, b, c, rounding, color);
        }
    }

    private record LabelItem(String text, Vector3dc position, double anchor) implements Item {
        @Override
        public void replay(ToolOverlay overlay) {
            overlay.label(text, position, anchor);
        }
    }

    private record PainterItem(BiConsumer<ToolOverlay, ViewProjection> painter) implements Item {
        @Override
        public void replay(ToolOverlay overlay) {
            overlay.eachFrame(painter);
        }
    }

    private record PixelItem(Item item) implements Item {
        @Override
        public void replay(ToolOverlay overlay) {
            item.replay(overlay.inPixels());
        }
    }

    private OverlayRecorder(List<Item> items, boolean inPixels) {
        this.items = items;
        this.inPixels = inPixels;
    }

    static List<Item> record(Tool tool) {
        List<Item> items = new ArrayList<>();
        tool.draw(new OverlayRecorder(items, false));
        return List.copyOf(items);
    }

    @Override
    public void line(Vector3dc from, Vector3dc to, double width, Rgba color) {
        add(new LineItem(new Vector3d(from), new Vector3d(to), width, requireNonNull(color)));
    }

    @Override
    public void triangle(Vector3dc a, Vector3dc b, Vector3dc c, double rounding, Rgba color) {
        add(new TriangleItem(new Vector3d(a), new Vector3d(b), new Vector3d(c), rounding, requireNonNull(color)));
    }

    @Override
    public void label(String text, Vector3dc position, double anchor) {
        add(new LabelItem(requireNonNull(text), new Vector3d(position), anchor));
    }

    @Override
    public ToolOverlay inPixels() {
        return new OverlayRecorder(items, true);
    }

    @Override
    public void eachFrame(BiConsumer<ToolOverlay, ViewProjection> painter) {
        add(new PainterItem(requireNonNull(painter)));
    }

    private void add(Item item) {
        items.add(inPixels ? new PixelItem(item) : item);
    }
}
