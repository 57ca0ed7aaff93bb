package dev.vitrine.benchmarks.table;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;

import dev.vitrine.benchmarks.side.Trial;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.joml.Vector3d;

/**
 * 50,000 boxes in 50,000 colours, against the same boxes with no appearance, off screen and in turns. Their triangles
 * are small, so that what an appearance costs for each vertex counts most.
 */
final class ManyColors {
    static final String NAME = "colors";

    private static final int COLUMNS = 250;
    private static final int ROWS = 200;

    /** The frame time may be 1.2 times that of one colour. */
    private static final double TARGET = 0.834;

    private ManyColors() {}

    static Row measure(Trial trial, int rounds) throws IOException {
        List<Double> many = new ArrayList<>();
        List<Double> one = new ArrayList<>();
        try (SceneView colored = boxes(true, trial);
                SceneView plain = boxes(false, trial)) {
            colored.snapshot(WIDTH, HEIGHT).join().savePng(TableCommand.PICTURES.resolve(NAME + "-vitrine.png"));
            rate(colored, trial);
            rate(plain, trial);
            for (int turn = 0; turn < 2 * rounds; turn++) {
                // Each goes first in every other round.
                boolean ours = turn % 4 == 0 || turn % 4 == 3;
                (ours ? many : one).add(rate(ours ? colored : plain, trial));
            }
            System.err.printf(
                    Locale.ROOT,
                    "%s: %d draw calls, and %d in one colour%n",
                    NAME,
                    colored.statistics().drawCalls(),
                    plain.statistics().drawCalls());
        }
        return new Row(NAME, TARGET, Map.of(Row.OURS, many, "vitrine, one colour", one), null);
    }

    private static SceneView boxes(boolean colored, Trial trial) {
        var view = new SceneView();
        Geometry box = Geometries.box(0.8, 0.8, 0.8);
        var material = new PbrMaterial().setMetallic(0).setRoughness(0.7);
        for (int i = 0; i < COLUMNS * ROWS; i++) {
            int column = i % COLUMNS;
            int row = i / COLUMNS;
            SceneNode node = view.world().add(new SceneNode(box, material));
            node.setPosition(column - COLUMNS / 2.0, row - ROWS / 2.0, 0);
            if (colored) {
                node.setAppearance(NodeAppearance.NONE.withColor(Rgba.ofArgb(0xff000080 | column << 16 | row << 8)));
            }
        }
        view.camera().lookAt(new Vector3d(60, 40, 320), new Vector3d());
        view.changeSettings(settings -> settings.withSamples(trial.samples()));
        return view;
    }

    /** Returns frames a second. */
    private static double rate(SceneView view, Trial trial) {
        long start = System.nanoTime();
        int frames = 0;
        for (; frames < trial.frames() || System.nanoTime() - start < trial.seconds() * 1e9; frames++) {
            view.drawFrame(WIDTH, HEIGHT).join();
        }
        return frames * 1e9 / (System.nanoTime() - start);
    }
}
