package dev.vitrine.view.internal.tool.builtin.measure;

import dev.vitrine.render.MeasurementFormat;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.ShapeMeasurement;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewProjection;
import dev.vitrine.view.ViewTools;
import dev.vitrine.view.internal.tool.builtin.OverlayColors;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Draws one frame's measurements: all the lines, and then each label where there is room. */
public final class MeasurementPainter {
    static final Rgba HALO = OverlayColors.DARK.withAlpha(0.55);

    /** The size of a label's plate in logical pixels. An overlay does not tell it, so these allow for wide letters. */
    private static final double ROW_HEIGHT = 23;

    private static final double LETTER_WIDTH = 8.6;
    private static final double PADDING = 18;

    /** A distance of this many logical pixels has room for its label on its line. */
    private static final double LONG_LINE = 110;

    private final ToolOverlay overlay;
    private final ViewProjection projection;
    private final MeasurementFormat format;
    private final Rgba color;
    private final LabelLayout layout;

    public MeasurementPainter(ToolOverlay overlay, ViewProjection projection, RenderSettings settings) {
        this.overlay = overlay;
        this.projection = projection;
        format = MeasurementFormat.of(settings);
        color = settings.selectionColor().withAlpha(1);
        layout = new LabelLayout(projection.width(), projection.height(), projection.scale());
    }

    /**
     * Draws a view's finished measurements.
     *
     * @param words puts a figure into the library's text under a key
     */
    public void draw(List<Measurement> distances, List<ShapeMeasurement> shapes, BinaryOperator<String> words) {
        List<Figure> figures = figures(distances, shapes, words);
        figures.forEach(this::drawLines);
        figures.forEach(this::block);
        figures.forEach(this::drawLabel);
    }

    /** Draws a measurement in the making, with its label clear of the finished ones. */
    void drawBeside(Figure figure, ViewTools finished) {
        List<Figure> others = figures(finished.measurements(), finished.shapeMeasurements(), Figure.NO_WORDS);
        others.forEach(this::block);
        others.forEach(this::place);
        drawLines(figure);
        block(figure);
        drawLabel(figure);
    }

    private List<Figure> figures(
            List<Measurement> distances, List<ShapeMeasurement> shapes, BinaryOperator<String> words) {
        return Stream.concat(
                        distances.stream().map(way -> Figure.of(way, format)),
                        shapes.stream().map(shape -> Figure.of(shape, format, words)))
                .toList();
    }

    private void drawLines(Figure figure) {
        forEachLine(figure, (from, to) -> overlay.line(from, to, 4, HALO));
        forEachLine(figure, (from, to) -> overlay.line(from, to, 2, color));
        for (Vector3dc dot : figure.dots()) {
            overlay.disc(dot, 5, OverlayColors.DARK);
            overlay.disc(dot, 3.5, color);
        }
    }

    private static void forEachLine(Figure figure, BiConsumer<Vector3dc, Vector3dc> action) {
        for (List<Vector3dc> path : figure.paths()) {
            for (int i = 1; i < path.size(); i++) {
                action.accept(path.get(i - 1), path.get(i));
            }
        }
    }

    private void block(Figure figure) {
        forEachLine(figure, (from, to) -> block(from, to, figure));
        figure.dots().forEach(dot -> block(dot, dot, null));
    }

    private void block(Vector3dc worldFrom, Vector3dc worldTo, @Nullable Figure owner) {
        var from = new Vector3d(worldFrom);
        var to = new Vector3d(worldTo);
        if (toPixels(from, to)) {
            layout.block(from, to, owner);
        }
    }

    private LabelLayout.@Nullable Place place(Figure figure) {
        var from = new Vector3d(figure.beside().from());
        var to = new Vector3d(figure.beside().to());
        int letters = figure.text().stream().mapToInt(String::length).max().orElse(0);
        Vector3d middle = projection.project(from.lerp(to, 0.5, new Vector3d()), new Vector3d());
        if (letters == 0 || !toPixels(from, to)) {
            return null;
        }
        double width = PADDING + letters * LETTER_WIDTH;
        double height = figure.text().size() * ROW_HEIGHT;
        boolean fits = figure.isDistance()
                && middle.z > 0
                && Math.hypot(to.x - from.x, to.y - from.y) >= LONG_LINE * projection.scale();
        LabelLayout.Place onLine = fits ? layout.placeOn(middle, figure, width, height) : null;
        return onLine != null ? onLine : layout.place(from, to, width, height);
    }

    /** Replaces a line of the world by what the picture shows of it, and returns whether that is anything. */
    private boolean toPixels(Vector3d from, Vector3d to) {
        double fromDepth = projection.project(from, new Vector3d()).z;
        double toDepth = projection.project(to, new Vector3d()).z;
        double nearest = Math.max(fromDepth, toDepth) * 1e-3;
        return nearest > 0
                && LabelLayout.clip(from, to, fromDepth - nearest, toDepth - nearest)
                && layout.clip(projection.project(from, from), projection.project(to, to));
    }

    private void drawLabel(Figure figure) {
        LabelLayout.Place place = place(figure);
        if (place == null) {
            return;
        }
        ToolOverlay pixels = overlay.inPixels();
        if (!place.foot().equals(place.tip())) {
            pixels.line(place.foot(), place.tip(), 3, HALO);
            pixels.line(place.foot(), place.tip(), 1.5, color);
        }
        List<String> rows = figure.text();
        for (int row = 0; row < rows.size(); row++) {
            double down = (row - (rows.size() - 1) / 2.0) * ROW_HEIGHT * projection.scale();
            pixels.label(rows.get(row), place.center().add(0, down, 0, new Vector3d()), 0.5);
        }
    }
}
