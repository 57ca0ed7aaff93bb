package dev.vitrine.view.internal.tool;

import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.features.GridFeature;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewProjection;
import dev.vitrine.view.internal.Reports;
import dev.vitrine.view.internal.tool.builtin.DimensionLine;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that a view draws over its renderer's picture: measurements, the tool's overlay, the grid's label and the axes. */
public final class ViewOverlays {
    final AxisWidget axes = new AxisWidget();

    private final Measurements measurements;
    private final Reports reports;
    private final Runnable requestFrame;
    private volatile List<OverlayRecorder.Item> toolItems = List.of();

    /** Made on first use, so that a view with no overlay loads no shader or font for one. For the render thread. */
    private @Nullable Output output;

    private volatile @Nullable ProgressBar progress;

    private static final class Output {
        final ShapeBatch batch = new ShapeBatch();
        final Lens lens = new Lens();
        final ViewProjection projection = new LensProjection(lens);
        final ToolOverlay overlay = new FrameOverlay(batch, projection);
    }

    public ViewOverlays(Measurements measurements, Reports reports, Runnable requestFrame) {
        this.measurements = measurements;
        this.reports = reports;
        this.requestFrame = requestFrame;
    }

    /** Takes what the tool has drawn. For the input queue. */
    void show(List<OverlayRecorder.Item> items) {
        if (!items.equals(toolItems)) {
            toolItems = items;
            requestFrame.run();
        }
    }

    /** Draws them, on the render thread. A snapshot has nothing of the tool's, and no label for the grid. */
    public void draw(RenderFrame frame, Lens lens, boolean onScreen) {
        RenderSettings settings = frame.settings();
        List<Measurement> measured = measurements.all();
        List<OverlayRecorder.Item> items = onScreen ? toolItems : List.of();
        ProgressBar bar = onScreen ? progress : null;
        boolean gridLabel = onScreen && settings.grid() != null;
        if (measured.isEmpty() && items.isEmpty() && !gridLabel && bar == null && !settings.showsAxes()) {
            return;
        }
        Output out = output == null ? new Output() : output;
        output = out;
        out.lens.set(lens);
        for (int i = 0; i < measured.size(); i++) {
            DimensionLine.draw(out.overlay, out.projection, settings, measured.get(i));
        }
        for (int i = 0; i < items.size(); i++) {
            try {
                items.get(i).replay(out.overlay);
            } catch (Throwable failure) { // A tool's painter must not cost the picture.
                reports.callbackFailed(failure);
            }
        }
        if (gridLabel) {
            double margin = 20 * lens.scale();
            String spacing = settings.unit().format(GridFeature.spacing(frame));
            out.batch.label("Grid " + spacing, margin, lens.height() - margin, 0, lens.scale());
        }
        if (settings.showsAxes()) {
            axes.draw(out.overlay.inPixels(), lens, onScreen);
        }
        if (bar != null) {
            bar.draw(out.overlay.inPixels(), out.projection);
        }
        out.batch.finish(frame);
    }

    /** Shows how far a load has come, on screen alone; or with {@code null} no longer. */
    public void showProgress(@Nullable ProgressBar bar) {
        if (!Objects.equals(bar, progress)) {
            progress = bar;
            requestFrame.run();
        }
    }
}
