package dev.vitrine.benchmarks;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;

import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewLabel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3d;

/**
 * What ten thousand labels, one on each of as many boxes, add to a frame while the camera orbits. One view takes turns with
 * them and without. Arguments: {@code [ROUNDS]}; by default 9.
 */
public final class LabelBenchmark {
    private static final int SIDE = 100;
    private static final int SETTLING_FRAMES = 3;
    private static final int FRAMES = 10;

    private final SceneView view = new SceneView();
    private final List<ViewLabel> labels = new ArrayList<>();
    private double angle;

    private LabelBenchmark() {
        Geometry box = Geometries.box(0.6, 1.5, 0.6);
        var material = new PbrMaterial();
        for (int i = 0; i < SIDE * SIDE; i++) {
            int row = i / SIDE;
            SceneNode node = view.world().add(new SceneNode(box, material));
            node.setPosition(i % SIDE - SIDE / 2.0, 0, row - SIDE / 2.0);
            labels.add(view.labels().add("Part " + i, node));
        }
    }

    public static void main(String[] arguments) {
        if (arguments.length > 1 || !Arrays.stream(arguments).allMatch(word -> word.matches("[1-9]\\d{0,3}"))) {
            System.err.println("Usage: benchmarks/run label [ROUNDS], from 1 to 9999.");
            System.exit(2);
        }
        int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 9;
        var benchmark = new LabelBenchmark();
        System.out.printf("%-10s %12s %12s %8s%n", "occluded", "without, ms", "with, ms", "ratio");
        for (ViewLabel.Occluded look : ViewLabel.Occluded.values()) {
            benchmark.compare(look, rounds);
        }
        benchmark.view.close();
    }

    private void compare(ViewLabel.Occluded look, int rounds) {
        labels.forEach(label -> label.setOccluded(look));
        turn(true);
        double[] without = new double[rounds];
        double[] with = new double[rounds];
        double[] ratios = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            without[round] = turn(false);
            with[round] = turn(true);
            ratios[round] = with[round] / without[round];
        }
        System.out.printf(
                Locale.ROOT, "%-10s %12.1f %12.1f %8.2f%n", look, median(without), median(with), median(ratios));
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** Returns the mean milliseconds of a frame. */
    private double turn(boolean labelled) {
        labels.forEach(label -> label.setVisible(labelled));
        long began = 0;
        for (int frame = -SETTLING_FRAMES; frame < FRAMES; frame++) {
            began = frame == 0 ? System.nanoTime() : began;
            angle += 0.005;
            view.camera().lookAt(new Vector3d(0, 60, 120).rotateY(angle), new Vector3d());
            view.drawFrame(WIDTH, HEIGHT).join();
        }
        return (System.nanoTime() - began) / 1e6 / FRAMES;
    }
}
