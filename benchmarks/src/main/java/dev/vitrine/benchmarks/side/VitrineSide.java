package dev.vitrine.benchmarks.side;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;

import dev.vitrine.gpu.PresentMode;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.view.FrameStatistics;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Point;
import java.io.IOException;
import java.util.Locale;
import javax.swing.JFrame;
import javax.swing.JPanel;

/** Our side: a Swing viewport with the default renderer. Its own arguments are the case and the presentation. */
public final class VitrineSide {
    private VitrineSide() {}

    public static void main(String[] arguments) throws IOException {
        var side = new SideProcess(arguments);
        EventQueue.invokeLater(() -> show(side, Case.valueOf(arguments[4]), Presentation.valueOf(arguments[5])));
    }

    private static void show(SideProcess side, Case chosen, Presentation presentation) {
        var viewport = new SwingViewport();
        viewport.setPreferredSize(new Dimension(WIDTH, HEIGHT));
        viewport.setPresentation(presentation);
        SceneView view = viewport.view();
        view.addErrorListener(SideProcess::fail);
        // Unlike a mailbox, this drops no frame.
        view.setPresentMode(PresentMode.IMMEDIATE);
        Subject subject = Stepping.prepare(view, chosen, side.scene, side.trial);
        Stepping.start(view, subject, () -> side.laps.next(Stepping.hasAllContent(view)));
        var window = new JFrame("Vitrine");
        if (presentation == Presentation.NATIVE) {
            view.addFrameListener(statistics -> side.laps.frameShown());
        } else {
            window.setContentPane(new PaintCounter(side.laps));
        }
        window.add(viewport);
        window.pack();
        window.setVisible(true);
        var unused = side.laps.rate().thenRun(() -> EventQueue.invokeLater(() -> report(side, viewport)));
    }

    private static void report(SideProcess side, SwingViewport viewport) {
        if (viewport.getActivePresentation() != viewport.getPresentation()) {
            SideProcess.fail(new IllegalStateException(viewport.getFallbackReason()));
        }
        FrameStatistics last = viewport.view().statistics();
        Point corner = viewport.getLocationOnScreen();
        String how = "Swing, " + viewport.getPresentation().name().toLowerCase(Locale.ROOT);
        side.report(
                last.width(),
                last.height(),
                corner.x,
                corner.y,
                how + ", " + viewport.view().gpu());
    }

    /** Counts paints, as Swing skips composited frames that come faster than it shows them. */
    @SuppressWarnings("serial")
    private static final class PaintCounter extends JPanel {
        private final Laps laps;

        PaintCounter(Laps laps) {
            super(new BorderLayout());
            this.laps = laps;
        }

        @Override
        protected boolean isPaintingOrigin() {
            return true;
        }

        @Override
        public void paint(Graphics graphics) {
            super.paint(graphics);
            laps.frameShown();
        }
    }
}
