package dev.vitrine.benchmarks.scene;

import dev.vitrine.benchmarks.scene.SceneDescription.Part;
import dev.vitrine.benchmarks.scene.SceneDescription.Shape;
import dev.vitrine.benchmarks.scene.SceneDescription.Sun;
import dev.vitrine.studio.examples.gpucull.Landscape;
import dev.vitrine.studio.examples.gpucull.Solid;
import dev.vitrine.studio.examples.gpucull.Species;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The {@code gpucull} example's scene with its default flags. */
public final class ForestScene {
    private ForestScene() {}

    public static Landscape landscape() {
        return Landscape.generate(Landscape.Plan.DEFAULT, new Random(1));
    }

    /** Describes it for the peers. Its one part is the ground. */
    public static SceneDescription described() {
        Landscape land = landscape();
        float half = (float) land.side() / 2;
        float[] corners = {-half, 0, -half, -half, 0, half, half, 0, half, half, 0, -half};
        List<Shape> shapes = new ArrayList<>();
        shapes.add(new Shape(Triangles.smooth(corners, new int[] {0, 1, 2, 0, 2, 3}), Landscape.GROUND, null, null));
        List<Forest.Item> items = new ArrayList<>();
        for (Species species : Species.values()) {
            double[] distances = new double[Species.LEVELS];
            Arrays.setAll(distances, level -> land.distance(species, level));
            var kind = new Forest.Kind(shapes.size(), land.radius(species), distances);
            for (int level = 0; level < Species.LEVELS; level++) {
                Solid mesh = land.mesh(species, level);
                shapes.add(new Shape(
                        new Triangles(mesh.positions(), mesh.normals(), mesh.indices()),
                        species.argb(level),
                        null,
                        null));
            }
            land.things().stream()
                    .filter(thing -> thing.species() == species)
                    .map(t -> new Forest.Item(kind, t.x(), t.y(), t.z(), t.scale(), t.start(), t.orbit(), t.turn()))
                    .forEach(items::add);
        }
        return new SceneDescription(
                shapes,
                List.of(new Part(0, new Vector3d(), new Quaterniond())),
                List.of(new Sun(new Vector3d(-0.6, -0.64, -0.48), 0.6)),
                new CameraPath.Turn(5, 1, 1500),
                0,
                new Forest(items, Landscape.FIELD_OF_VIEW, Landscape.SKY, 0.45));
    }
}
