package dev.vitrine.cad.internal.step;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.cad.MeshTolerance;
import dev.vitrine.cad.internal.part21.Parallel;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.part21.Part21Input;
import dev.vitrine.cad.internal.step.shape.Body;
import dev.vitrine.scene.ModelUnit;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** One load of a STEP file: reads its parts, meshes their bodies, and builds the scene. */
public final class StepImport {
    /** The extensions of STEP files, in lower case. */
    public static final List<String> EXTENSIONS = List.of("step", "stp", "p21", "stpz");

    private static final long BYTES_PER_NODE = 600;

    /** A body with fewer faces is not worth sharing out between threads. */
    private static final int LARGE_BODY = 24;

    private StepImport() {}

    public static void read(ModelInput input, ModelBuilder model, MeshTolerance tolerance) throws IOException {
        Part21File file = Part21Input.read(input, model, EXTENSIONS);
        var files = new PartFiles(input, model);
        var census = new PartCensus(files.read(file));
        mesh(census.bodies(), model, tolerance);
        List<String> warnings = files.warnings();
        List<Part> roots = census.shownRoots();
        if (roots.isEmpty()) {
            throw new IOException(whyEmpty(
                    Stream.concat(file.warnings().stream(), warnings.stream()).toList()));
        }
        warnings.forEach(model::warn);

        long faces = census.countBodies(Body::faces);
        // Beside faces, curves are sketches, axes and leader lines, which would clutter the model and change its size.
        var scene = new SceneBuilder(files.styles(), faces == 0, () -> model.reserveMemory(BYTES_PER_NODE));
        Matrix4d zUpToYUp = new Matrix4d().rotationX(-Math.PI / 2);
        for (Part root : roots) {
            model.root().add(scene.build(root, zUpToYUp, input.name().replaceFirst("\\.[^.]*$", "")));
        }
        model.root().setProperties(ProductData.header(file));
        model.setUnit(ModelUnit.MILLIMETER);
        model.putDetail("schema", file.schema().replaceFirst("\\{.*", "").strip());
        model.putDetail("solids", census.countBodies(Body::solids));
        model.putDetail("faces", faces);
    }

    private static String whyEmpty(List<String> warnings) {
        if (warnings.isEmpty()) {
            return "it has no solids, surfaces or curves; export it again with its geometry";
        }
        return "none of its shapes can be shown ("
                + String.join(" ", warnings.stream().limit(3).toList()) + "); export it again";
    }

    private static void mesh(List<Body> bodies, ModelBuilder model, MeshTolerance tolerance) {
        double work = Math.max(1, bodies.stream().mapToDouble(Body::work).sum());
        var finished = new AtomicLong();
        LongConsumer done = bytes -> {
            model.reserveMemory(bytes);
            model.progress(0.25 + 0.7 * Math.min(1, finished.incrementAndGet() / work));
        };
        bodies.stream().filter(body -> body.work() >= LARGE_BODY).forEach(body -> body.mesh(tolerance, done));
        List<Body> small =
                bodies.stream().filter(body -> body.work() < LARGE_BODY).toList();
        Parallel.forEach(small.size(), index -> small.get(index).mesh(tolerance, done));
    }
}
