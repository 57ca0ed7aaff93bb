package dev.vitrine.render.internal;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.texture.Rgba;
import java.util.Arrays;
import java.util.Map;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The {@code View} and {@code Clock} blocks of one view, as view.glsl and clock.glsl lay them out. */
public final class ViewUniforms {
    /** With reversed float depth, a near plane this close to the camera costs no precision. */
    private static final double NEAR_PER_DISTANCE = 1e-4;

    /** An orthographic camera sees at least this far to either side, for what is drawn but is not in the world. */
    private static final double LEAST_REACH_PER_DISTANCE = 50;

    private final float[] values = new float[96];
    private final float[] written = new float[values.length];
    private final float[] time = new float[2];
    private final float[] background = new float[4];
    private final int[] count = new int[1];
    private final GpuBuffer view = GpuBuffer.allocate("View", values.length * Float.BYTES);
    private final GpuBuffer clock = GpuBuffer.allocate("Clock", 16);
    private final Vector3d position = new Vector3d();
    private final Vector3d scratch = new Vector3d();
    private final Matrix3d orientation = new Matrix3d();
    private final Matrix4d projection = new Matrix4d();
    private final Matrix4d rotation = new Matrix4d();
    private final Matrix4d viewProjection = new Matrix4d();
    private final Matrix4d inverse = new Matrix4d();

    /** Returns the buffers by the names of their blocks. */
    public Map<String, GpuBuffer> buffers() {
        return Map.of("View", view, "Clock", clock);
    }

    /**
     * Sets the camera, after the settings. The buffer is written only if one of them has changed.
     *
     * @param shift how many of its own widths the picture lies to the right of the camera's axis
     * @param eye how far to the right of the camera the eye is; its picture agrees with the camera's at the target
     * @param world a box around all that is shown, which an orthographic camera keeps between its clip planes
     */
    public void setCamera(SceneCamera camera, int width, int height, double shift, double eye, Bounds3 world) {
        double distance = camera.position(position).distance(camera.target(scratch));
        camera.orientation(orientation);
        position.fma(eye, orientation.getColumn(0, scratch));
        double near = distance * NEAR_PER_DISTANCE;
        double y = 1 / Math.tan(camera.fieldOfView() / 2);
        double x = y * height / width;
        if (camera.isOrthographic()) {
            double reach = Math.max(
                    distance * LEAST_REACH_PER_DISTANCE,
                    world.isEmpty() ? 0 : (world.center(scratch).distance(position) + world.radius()) * 1.01);
            projection.scaling(x / distance, -y / distance, 0.5 / reach).setTranslation(-2 * shift, 0, 0.5);
            put(92, orientation.m20, orientation.m21, orientation.m22, 0);
        } else {
            projection.set(x, 0, 0, 0, 0, -y, 0, 0, 2 * shift - x * eye / distance, 0, 0, -1, 0, 0, near, 0);
            put(92, 0, 0, 0, 1);
        }
        values[89] = camera.upAxis() == UpAxis.Z ? 1 : 0;
        rotation.set(orientation.transpose());
        projection.mul(rotation, viewProjection).get(values, 0);
        viewProjection.invert(inverse).get(values, 16);
        projection.get(values, 32);
        rotation.get(values, 48);
        split(position.x, position.y, position.z, values, 64, 68);
        put(72, width, height, 1.0 / width, 1.0 / height);
        values[86] = (float) near;
        if (!Arrays.equals(values, written)) {
            System.arraycopy(values, 0, written, 0, values.length);
            view.write(0, values);
        }
    }

    /** Stores a position as the nearest floats, and what they lose of it. */
    public static void split(double x, double y, double z, float[] dest, int coarse, int rest) {
        dest[coarse] = (float) x;
        dest[coarse + 1] = (float) y;
        dest[coarse + 2] = (float) z;
        dest[rest] = (float) (x - (float) x);
        dest[rest + 1] = (float) (y - (float) y);
        dest[rest + 2] = (float) (z - (float) z);
    }

    public void setSettings(RenderSettings settings) {
        int back = settings.background().toArgb();
        double alpha = (back >>> 24) / 255.0;
        put(
                76,
                (back >> 16 & 255) / 255.0 * alpha,
                (back >> 8 & 255) / 255.0 * alpha,
                (back & 255) / 255.0 * alpha,
                alpha);
        System.arraycopy(values, 76, background, 0, background.length);
        Rgba color = settings.modelColor();
        if (color == null) {
            put(80, 1, 1, 1, -1);
        } else {
            put(80, color.red(), color.green(), color.blue(), color.alpha());
        }
        values[84] = (float) settings.exposure();
        values[85] = (float) settings.ambient();
        values[87] = Float.intBitsToFloat(Conditions.code(settings.toneMapping()));
    }

    /** Sets by how many pixels a level of detail may stray. */
    public void setDetail(double pixels) {
        values[88] = (float) pixels;
    }

    public void setTime(double seconds, double step, long frame) {
        time[0] = (float) seconds;
        time[1] = (float) step;
        count[0] = (int) frame;
        clock.write(0, time).write(8, count);
    }

    private void put(int index, double a, double b, double c, double d) {
        values[index] = (float) a;
        values[index + 1] = (float) b;
        values[index + 2] = (float) c;
        values[index + 3] = (float) d;
    }

    public void release() {
        view.release();
        clock.release();
    }

    /** Returns the background in display values. */
    public float[] background() {
        return background;
    }

    public Vector3dc position() {
        return position;
    }

    public Matrix4dc viewProjection() {
        return viewProjection;
    }
}
