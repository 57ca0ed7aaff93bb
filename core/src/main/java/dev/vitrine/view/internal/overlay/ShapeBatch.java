package dev.vitrine.view.internal.overlay;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.internal.text.GlyphAtlas;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.RenderFrame;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The shapes and glyphs of one picture, each over those before it, and the graph that lays them over a frame. Places are in
 * the pixels of the whole picture, so its tiles all draw the same batch.
 */
public final class ShapeBatch {
    /** What text lies on, unless it has a colour of its own. */
    public static final int PLATE = 0xe616181c;

    public static final int WHITE = 0xffffffff;

    private final RenderGraph graph = new RenderGraph("overlays");
    private final List<ShapeRun> runs = new ArrayList<>(List.of(new ShapeRun()));
    private final DrawNode nodes = DrawNode.group(runs.get(0).node);

    /** Takes a shape's own space to pixels: its columns are the shape's two sides and its corner. */
    private final Matrix3x2d place = new Matrix3x2d();

    private @Nullable GlyphAtlas atlas;
    private int current;

    /** In the order of overlay/shape.glsl. */
    private enum Kind {
        TRIANGLE(0),
        PARALLELOGRAM(1),
        GLYPH(2),
        SLANTED_GLYPH(3);

        final int number;

        Kind(int number) {
            this.number = number;
        }
    }

    public ShapeBatch() {
        graph.graphics("overlays").color(graph.output()).draws(nodes);
    }

    public void clear() {
        for (int i = 0; i < runs.size(); i++) {
            runs.get(i).clear();
        }
        current = 0;
    }

    /** Adds a triangle that is grown by a radius. Only X and Y of its corners count, and they may coincide. */
    public void triangle(Vector3dc a, Vector3dc b, Vector3dc c, double radius, int argb) {
        place.set(b.x() - a.x(), b.y() - a.y(), c.x() - a.x(), c.y() - a.y(), a.x(), a.y());
        add(Kind.TRIANGLE, radius, argb, null);
    }

    /** Adds a line with round ends; with no length, it is a disc. */
    public void line(double x, double y, double toX, double toY, double width, int argb) {
        place.set(toX - x, toY - y, toX - x, toY - y, x, y);
        add(Kind.TRIANGLE, width / 2, argb, null);
    }

    /** Adds a rectangle whose corners are rounded. */
    public void rectangle(double left, double top, double width, double height, double rounding, int argb) {
        double radius = Math.min(rounding, (Math.min(width, height) - 1) / 2);
        if (radius >= 0) {
            place.set(width - 2 * radius, 0, 0, height - 2 * radius, left + radius, top + radius);
            add(Kind.PARALLELOGRAM, radius, argb, null);
        }
    }

    /** Adds what a matrix makes of a rectangle. */
    void parallelogram(Matrix3x2dc toPixels, double left, double top, double width, double height, int argb) {
        place.set(toPixels).translate(left, top).scale(width, height);
        add(Kind.PARALLELOGRAM, 0, argb, null);
    }

    /** Adds text, with its top left corner on the nearest whole pixel. */
    public void text(OverlayText text, double left, double top, int argb) {
        List<GlyphAtlas.Glyph> glyphs = glyphs(text);
        for (int i = 0; i < glyphs.size(); i++) {
            GlyphAtlas.Glyph glyph = glyphs.get(i);
            place.translation(Math.floor(left + 0.5) + glyph.left(), Math.floor(top + 0.5) + glyph.top());
            add(Kind.GLYPH, 0, argb, glyph);
        }
    }

    /** Adds text, whose own pixels a matrix takes to the picture's. It should neither grow nor shrink much. */
    void text(OverlayText text, Matrix3x2dc toPixels, int argb) {
        for (GlyphAtlas.Glyph glyph : glyphs(text)) {
            place.set(toPixels).translate(glyph.left(), glyph.top());
            add(Kind.SLANTED_GLYPH, 0, argb, glyph);
        }
    }

    /** Returns a text's glyphs, and begins a new run if they lie in another page than this run's. */
    private List<GlyphAtlas.Glyph> glyphs(OverlayText text) {
        atlas = atlas == null ? new GlyphAtlas() : atlas;
        GlyphAtlas.Layout layout = text.layOut(atlas);
        ShapeRun run = runs.get(current);
        if (run.page != null && run.page != layout.page() && ++current == runs.size()) {
            runs.add(new ShapeRun());
            nodes.add(runs.get(current).node);
        }
        runs.get(current).page = layout.page();
        return layout.glyphs();
    }

    private void add(Kind kind, double radius, int argb, GlyphAtlas.@Nullable Glyph glyph) {
        double sum = place.m00 + place.m01 + place.m10 + place.m11 + place.m20 + place.m21 + radius;
        if (!Float.isFinite((float) sum) || argb >>> 24 == 0) {
            return;
        }
        runs.get(current)
                .next()
                .putFloat((float) place.m20)
                .putFloat((float) place.m21)
                .putFloat((float) place.m00)
                .putFloat((float) place.m01)
                .putFloat((float) place.m10)
                .putFloat((float) place.m11)
                .putFloat((float) radius)
                .putInt(kind.number)
                .putInt(argb)
                .putInt(glyph == null ? 0 : glyph.width())
                .putInt(glyph == null ? 0 : glyph.height())
                .putInt(glyph == null ? 0 : glyph.offset());
    }

    /** Draws what has been added, if anything. */
    public void draw(RenderFrame frame) {
        boolean any = false;
        for (int i = 0; i < runs.size(); i++) {
            any |= runs.get(i).publish();
        }
        if (any) {
            frame.run(graph);
        }
    }

    /** Multiplies a colour's alpha. */
    public static int faded(int argb, double opacity) {
        return (int) Math.round((argb >>> 24) * opacity) << 24 | (argb & 0xffffff);
    }
}
