package dev.vitrine.studio.examples;

import dev.vitrine.scene.Model;
import dev.vitrine.studio.content.Bundled;
import dev.vitrine.studio.content.Showroom;
import dev.vitrine.studio.content.Staging;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A panorama lights the model and stands behind it. The renderer turns it into cube maps with a graph of its own, once:
 * {@code --dump-graph} shows that graph.
 */
public final class Ibl {
    private static final int WIDTH = 1024;
    private static final int HEIGHT = WIDTH / 2;
    private static final Vector3dc SUN = new Vector3d(-0.8, 0.35, 0.5).normalize();

    private Ibl() {}

    public static void show(Showroom room, @Nullable Path panorama) throws IOException {
        TextureData environment = panorama == null ? evening() : TextureData.read(panorama);
        Model model = room.load(Bundled.SAMPLE);
        SceneView view = room.open("Image-based lighting");
        view.setModel(model);
        // Nearly level, so that the horizon shows.
        view.camera().setFieldOfView(Math.toRadians(50)).lookAt(new Vector3d(2.4, 0.8, 4), new Vector3d());
        Staging.of(model).aim(view.camera(), room.aspect());
        view.changeSettings(settings -> settings.withEnvironment(environment).withSkybox(true));
    }

    /** A panorama is light by direction: its middle lies along +X, and its top row straight up. */
    private static TextureData evening() {
        ByteBuffer pixels = ByteBuffer.allocate(WIDTH * HEIGHT * 16).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                double down = (y + 0.5) / HEIGHT * Math.PI;
                double around = ((x + 0.5) / WIDTH - 0.5) * 2 * Math.PI;
                Vector3d light = light(new Vector3d(Math.sin(down), Math.cos(down), 0).rotateY(-around), around);
                pixels.putFloat((float) light.x)
                        .putFloat((float) light.y)
                        .putFloat((float) light.z)
                        .putFloat(1);
            }
        }
        return TextureData.of(TexelFormat.RGBA32_FLOAT, WIDTH, HEIGHT, pixels.flip());
    }

    /** A low sun, far brighter than white, over hills and a plain. */
    private static Vector3d light(Vector3dc direction, double around) {
        double fromSun = 1 - direction.dot(SUN);
        double sun = 300 * Math.exp(-900 * fromSun) + 1.2 * Math.exp(-6 * fromSun);
        Vector3d sky = new Vector3d(0.15, 0.35, 0.85)
                .lerp(new Vector3d(1.1, 0.75, 0.5), Math.exp(-7 * Math.abs(direction.y())))
                .add(sun, 0.8 * sun, 0.55 * sun);
        double hills = 0.03 + 0.015 * Math.sin(5 * around) + 0.008 * Math.sin(13 * around + 1);
        Vector3d land = new Vector3d(0.13, 0.1, 0.07)
                .lerp(new Vector3d(0.3, 0.26, 0.3), Math.exp(-10 * Math.abs(direction.y() - hills)));
        return land.lerp(sky, Math.max(0, Math.min(1, (direction.y() - hills) * 100)));
    }
}
