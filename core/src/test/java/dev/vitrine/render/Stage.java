package dev.vitrine.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Function;
import org.joml.Vector3d;

/** A view of the plane Z = 0 from -2 to 2, on black, whose pictures are 64 pixels a side: 16 for each unit. */
final class Stage implements AutoCloseable {
    static final int SIDE = 64;

    final SceneView view = new SceneView();
    final World world = view.world();

    Stage(Gpu gpu) {
        view.setGpu(gpu);
        view.changeSettings(settings -> settings.withBackground(Rgba.BLACK).withToneMapping(ToneMapping.LINEAR));
        Shapes.lookAtSquare(view.camera());
    }

    Stage() {
        this(TestGpus.lavapipe());
    }

    SceneNode square(PbrMaterial material) {
        return view.world().add(new SceneNode(Shapes.square(), material));
    }

    TextureData picture() {
        return view.snapshot(SIDE, SIDE).join();
    }

    /** Returns the pixel that shows a point of the plane. */
    static int at(TextureData picture, double x, double y) {
        return picture.argb((int) (32 + 16 * x), (int) (32 - 16 * y));
    }

    int center() {
        return at(picture(), 0, 0);
    }

    /** Encodes a linear value as the sRGB standard says, from 0 to 255. */
    static double srgb(double linear) {
        return 255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(Math.min(linear, 1), 1 / 2.4) - 0.055);
    }

    static void assertLinear(int argb, double red, double green, double blue, double tolerance) {
        assertThat(new double[] {argb >> 16 & 255, argb >> 8 & 255, argb & 255})
                .containsExactly(new double[] {srgb(red), srgb(green), srgb(blue)}, within(tolerance));
    }

    /** Returns a panorama whose light is a function of the direction. */
    static TextureData panorama(Function<Vector3d, Rgba> light) {
        ByteBuffer pixels = ByteBuffer.allocate(128 * 64 * 16).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = 0; y < 64; y++) {
            for (int x = 0; x < 128; x++) {
                double around = ((x + 0.5) / 128 - 0.5) * 2 * Math.PI;
                double down = (y + 0.5) / 64 * Math.PI;
                Rgba color = light.apply(new Vector3d(
                        Math.cos(around) * Math.sin(down), Math.cos(down), Math.sin(around) * Math.sin(down)));
                pixels.putFloat(color.red())
                        .putFloat(color.green())
                        .putFloat(color.blue())
                        .putFloat(1);
            }
        }
        return TextureData.of(TexelFormat.RGBA32_FLOAT, 128, 64, pixels.flip());
    }

    @Override
    public void close() {
        TestGpus.closeAndWait(view);
    }

    static void assertNormal(int argb, double x, double y, double z) {
        assertThat(new double[] {argb >> 16 & 255, argb >> 8 & 255, argb & 255})
                .containsExactly(new double[] {127.5 * (x + 1), 127.5 * (y + 1), 127.5 * (z + 1)}, within(1.0));
    }
}
