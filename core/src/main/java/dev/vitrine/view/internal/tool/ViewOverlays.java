package dev.vitrine.view.internal.tool;

import dev.vitrine.render.MeasurementFormat;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.features.GridFeature;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewLabel.Corner;
import dev.vitrine.view.ViewProjection;
import dev.vitrine.view.host.Messages;
import dev.vitrine.view.internal.FramePart;
import dev.vitrine.view.internal.Reports;
import dev.vitrine.view.internal.label.LabelList;
import dev.vitrine.view.internal.label.LabelPainter;
import dev.vitrine.view.internal.overlay.AxesBox;
import dev.vitrine.view.internal.overlay.OverlaySheet;
import dev.vitrine.view.internal.overlay.ScaleBar;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that a view draws over its renderer's picture, in order: aids, the application's text, measurements and the tool's overlay. */
public final class ViewOverlays {
    final CornerWidgets widgets = new CornerWidgets();

    private final Measurements measurements;
    private final LabelList labels;
    private final Reports reports;
    private final Runnable requestFrame;
    private volatile List<OverlayRecorder.Item> toolItems = List.of();

    /** Made on first use, so that a view with no overlay loads no shader or font for one. For the render thread. */
    private @Nullable Output output;

    private boolean drawing;

    private volatile @Nullable ProgressBar progress;

    private final class Output {
        final OverlaySheet sheet = new OverlaySheet();
        final ViewProjection projection = new LensProjection(sheet.lens);
        final ToolLabels toolLabels = new ToolLabels(sheet);
        final ToolOverlay overlay = new FrameOverlay(sheet.shapes, toolLabels, projection);
        final LabelPainter painter = new LabelPainter(sheet, labels);
    }

    public ViewOverlays(Measurements measurements, LabelList labels, Reports reports, Runnable requestFrame) {
        this.labels = labels;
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

    /** Draws them, on the render thread. A picture's tiles all draw what was put together for its first. */
    public void draw(RenderFrame frame, Lens lens, boolean onScreen) {
        if (FramePart.isFirst(frame)) {
            drawing = hasAnything(frame.settings(), onScreen);
            if (drawing) {
                Output out = output == null ? new Output() : output;
                output = out;
                FramePart.widen(frame, out.sheet.lens.set(lens));
                compose(out, frame, onScreen);
            }
        }
        if (drawing && output != null) {
            output.sheet.shapes.draw(frame);
        }
    }

    private boolean hasAnything(RenderSettings settings, boolean onScreen) {
        return !measurements.isEmpty()
                || !labels.isEmpty()
                || settings.showsAxes()
                || settings.showsViewCube()
                || settings.showsScaleBar()
                || settings.showsAxesBox()
                || (onScreen && (!toolItems.isEmpty() || progress != null || settings.grid() != null));
    }

    /** A snapshot has nothing of the tool's, no progress bar, and no label for the grid. */
    private void compose(Output out, RenderFrame frame, boolean onScreen) {
        RenderSettings settings = frame.settings();
        OverlaySheet sheet = out.sheet;
        sheet.begin(labels.typeface);
        out.toolLabels.clear();
        if (settings.showsAxesBox()) {
            AxesBox.draw(sheet, frame.scene().bounds(), settings);
        }
        CornerWidgets.takeRoom(sheet, settings);
        if (settings.showsScaleBar()) {
            ScaleBar.draw(sheet, settings);
        }
        if (onScreen && settings.grid() != null) {
            String spacing = MeasurementFormat.of(settings.unit(), settings.displayUnit(), -1)
                    .length(GridFeature.spacing(frame));
            out.toolLabels.addInCorner(Messages.format("picture.grid", spacing), Corner.BOTTOM_LEFT);
        }
        out.painter.draw(frame, onScreen);
        drawTools(out, settings, onScreen ? toolItems : List.of());
        ProgressBar bar = onScreen ? progress : null;
        if (bar != null) {
            bar.draw(out.overlay.inPixels(), out.projection);
        }
        widgets.draw(sheet, out.overlay.inPixels(), settings, onScreen);
        out.toolLabels.draw();
    }

    private void drawTools(Output out, RenderSettings settings, List<OverlayRecorder.Item> items) {
        measurements.draw(out.overlay, out.sheet.lens, settings);
        for (int i = 0; i < items.size(); i++) {
            try {
                items.get(i).replay(out.overlay);
            } catch (Throwable failure) { // A tool's painter must not cost the picture.
                reports.callbackFailed(failure);
            }
        }
    }

    /** Shows how far a load has come, on screen alone; or with {@code null} no longer. */
    public void showProgress(@Nullable ProgressBar bar) {
        if (!Objects.equals(bar, progress)) {
            progress = bar;
            requestFrame.run();
        }
    }
}
