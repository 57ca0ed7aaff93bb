package dev.vitrine.benchmarks.scene;

import java.io.Serializable;
import java.util.List;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3f;

/**
 * Objects with levels of detail, for peers, which cull them and choose their levels on the CPU by the rule that our
 * compute pass follows.
 */
@SuppressWarnings({"serial", "ArrayRecordComponent"}) // The list is the JDK's; the array is never compared.
public record Forest(List<Item> items, double fieldOfView, int sky, double ambient) implements Serializable {
    /** How far things move in one lap of the camera. */
    public static final double LAP_SECONDS = 10;

    /** The shape of the nearest level, which the others follow; the radius at a scale of 1; each level's distance. */
    public record Kind(int firstShape, double radius, double[] distances) implements Serializable {}

    /** An object, which goes round a level circle about x, y, z at {@code turn} radians a second. */
    public record Item(Kind kind, float x, float y, float z, float scale, float start, float orbit, float turn)
            implements Serializable {}

    /** Hears of every object; {@code shape} is -1 for one that does not show. */
    public interface Visitor {
        void visit(int item, int shape, Vector3f position, float heading);
    }

    public void visit(double phase, Vector3d eye, Vector3d target, Visitor visitor) {
        var from = new Vector3f().set(eye);
        float aspect = (float) SceneDescription.WIDTH / SceneDescription.HEIGHT;
        var frustum = new FrustumIntersection(new Matrix4f()
                .perspective((float) Math.toRadians(fieldOfView), aspect, 0.1f, 1e4f)
                .lookAt(from, new Vector3f().set(target), new Vector3f(0, 1, 0)));
        var position = new Vector3f();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            float heading = item.start + item.turn * (float) (phase * LAP_SECONDS);
            position.set(item.x, item.y, item.z);
            if (item.orbit != 0) {
                position.add(-item.orbit * (float) Math.cos(heading), 0, item.orbit * (float) Math.sin(heading));
            }
            int shape = -1;
            if (frustum.testSphere(position, (float) item.kind.radius * item.scale)) {
                double away = position.distance(from);
                for (int level = item.kind.distances.length - 1;
                        level >= 0 && away <= item.kind.distances[level];
                        level--) {
                    shape = item.kind.firstShape + level;
                }
            }
            visitor.visit(i, shape, position, heading);
        }
    }
}
