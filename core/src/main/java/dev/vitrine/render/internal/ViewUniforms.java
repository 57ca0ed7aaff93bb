package dev.vitrine.render.internal;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.texture.Rgba;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The {@code View} and {@code Clock} blocks of one view, as view.glsl and clock.glsl lay them out. */
public final class ViewUniforms {
    private final float[] values = new float[100 + 4 * RenderSettings.maxSections()];
    private final float[] written = new float[values.length];
    private final float[] time = new float[2];
    private final float[] background = new float[4];
    private final int[] count = new int[1];
    private final GpuBuffer view = GpuBuffer.allocate("View", values.length * Float.BYTES);
    private final GpuBuffer clock = GpuBuffer.allocate("Clock", 16);
    private List<SectionPlane> sections = List.of();

    /** Returns the buffers by the names of their blocks. */
    public Map<String, GpuBuffer> buffers() {
        return Map.of("View", view, "Clock", clock);
    }

    /** Sets the lens, after the settings. The buffer is written only if one of them has changed. */
    public void setLens(Lens lens) {
        lens.viewProjection.get(values, 0);
        lens.inverse.get(values, 16);
        lens.projection.get(values, 32);
        lens.rotation.get(values, 48);
        split(lens.position.x, lens.position.y, lens.position.z, values, 64, 68);
        put(72, lens.width(), lens.height(), 1.0 / lens.width(), 1.0 / lens.height());
        values[86] = (float) lens.near();
        values[89] = lens.camera.upAxis() == UpAxis.Z ? 1 : 0;
        values[90] = (float) lens.scale();
        if (lens.camera.isOrthographic()) {
            put(92, lens.rotation.m02(), lens.rotation.m12(), lens.rotation.m22(), 0);
        } else {
            put(92, 0, 0, 0, 1);
        }
        put(96, lens.left, lens.top, lens.wholeWidth, lens.wholeHeight);
        for (int i = 0; i < sections.size(); i++) {
            SectionPlane plane = sections.get(i);
            put(100 + 4 * i, plane.normalX(), plane.normalY(), plane.normalZ(), plane.distance(lens.position));
        }
        if (!Arrays.equals(values, written)) {
            view.write(0, values);
            System.arraycopy(values, 0, written, 0, values.length);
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
        sections = settings.sections();
        values[91] = settings.showsSectionCaps() ? 1 : 0;
        values[84] = (float) settings.exposure();
        values[85] = (float) settings.ambient();
        values[87] = Float.intBitsToFloat(DrawConditions.code(settings.toneMapping()));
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
}
