package dev.vitrine.view.internal.pick;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.mirror.ShownObject;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.internal.Pose;
import dev.vitrine.view.internal.mesh.Posing;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.joml.Vector4d;

/** Goes through one object's primitives as the picture has them: posed, clipped and in pixels. */
final class ProjectedObject {
    private final ShownObject object;
    private final ViewVolume volume;
    private final FloatBuffer positions;
    private final IntBuffer indices;
    private final int[] vertices;
    private final double[] corners;
    private final ScreenShape shape;

    /** @param shape takes each box and each primitive in turn */
    ProjectedObject(ShownObject object, Lens lens, List<SectionPlane> sections, ScreenShape shape) {
        this.object = object;
        this.shape = shape;
        Geometry geometry = object.geometry();
        Pose pose = object.pose();
        volume = new ViewVolume(lens, sections, object.transform());
        positions = pose == null ? geometry.positions() : Posing.positions(geometry, pose);
        indices = geometry.indices();
        vertices = new int[indices.limit() / geometry.primitiveCount()];
        corners = new double[vertices.length * 3];
    }

    /**
     * Returns whether a primitive passes a test, and stops at the first. One that lies behind the camera has no corners.
     *
     * @param box tells whether the primitives in a box are of interest
     */
    boolean any(Predicate<ScreenShape> box, Predicate<ScreenShape> primitive) {
        RunBoxes boxes = object.pose() == null
                ? SceneSearch.boxesOf(object.geometry())
                : RunBoxes.once(positions, indices, vertices.length);
        return boxes.any(
                (sides, at) -> volume.projectBox(sides, at, shape) && box.test(shape),
                number -> load(number) && primitive.test(shape));
    }

    private boolean load(int primitive) {
        double sum = 0;
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = indices.get(primitive * vertices.length + i);
            for (int axis = 0; axis < 3; axis++) {
                corners[i * 3 + axis] = positions.get(vertices[i] * 3 + axis);
                sum += corners[i * 3 + axis];
            }
        }
        volume.project(corners, shape);
        return Double.isFinite(sum) && (shape.count > 0 || shape.reachesBehind);
    }

    /** Returns whether the present triangle is seen from behind. */
    boolean isBack() {
        double area = 0;
        for (int i = 2; i < shape.count; i++) {
            area += (shape.x[i - 1] - shape.x[0]) * (shape.y[i] - shape.y[0])
                    - (shape.y[i - 1] - shape.y[0]) * (shape.x[i] - shape.x[0]);
        }
        return (area > 0) != (object.transform().determinant3x3() < 0);
    }

    /** Returns how opaque the present triangle is at a pixel. */
    double opacityAt(double x, double y) {
        if (object.material().alphaMode() == PbrMaterial.AlphaMode.OPAQUE) {
            return 1;
        }
        double[] across = new double[3];
        double[] down = new double[3];
        var corner = new Vector4d();
        for (int i = 0; i < 3; i++) {
            volume.toPixels.transform(corner.set(corners[i * 3], corners[i * 3 + 1], corners[i * 3 + 2], 1));
            across[i] = corner.x - x * corner.w;
            down[i] = corner.y - y * corner.w;
        }
        double[] weights = new double[3];
        Arrays.setAll(weights, i -> across[(i + 1) % 3] * down[(i + 2) % 3] - down[(i + 1) % 3] * across[(i + 2) % 3]);
        double sum = weights[0] + weights[1] + weights[2];
        Arrays.setAll(weights, i -> weights[i] / sum);
        return Coverage.opacity(object.geometry(), object.material(), vertices, weights);
    }
}
