package dev.vitrine.studio.doctor;

import static dev.vitrine.studio.doctor.Card.BLUE;
import static dev.vitrine.studio.doctor.Card.GREEN;
import static dev.vitrine.studio.doctor.Card.RED;
import static dev.vitrine.studio.doctor.Card.unlit;
import static dev.vitrine.texture.Rgba.BLACK;
import static dev.vitrine.texture.Rgba.WHITE;

import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.BlockCompression;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Quaterniond;

/** Scenes that try what colour things get: blending, textures and light. */
final class ShadingScenes {
    static final List<SceneCheck> ALL = List.of(
            new SceneCheck("subpasses", ShadingScenes::subpasses),
            new SceneCheck("transparency", ShadingScenes::transparency),
            new SceneCheck("glass", ShadingScenes::glass),
            new SceneCheck("textures", ShadingScenes::textures),
            new SceneCheck("shadows", ShadingScenes::shadows),
            new SceneCheck("environment", ShadingScenes::environment));

    private ShadingScenes() {}

    private static PbrMaterial blended(Rgba color, double alpha) {
        return unlit(color.withAlpha(alpha)).setAlphaMode(PbrMaterial.AlphaMode.BLEND);
    }

    /** Returns a material with no specular reflection, which follows Lambert's law alone. */
    private static PbrMaterial matte(Rgba color) {
        return new PbrMaterial()
                .setBaseColor(color)
                .setMetallic(0)
                .setRoughness(1)
                .setLayers(MaterialLayers.NONE.withSpecular(new MaterialLayers.Specular(0, WHITE)));
    }

    private static Rgba times(Rgba color, double red, double green, double blue) {
        return Rgba.linear(color.red() * red, color.green() * green, color.blue() * blue);
    }

    /** A veil lies between two opaque cards. It is drawn in a later subpass, against the depth that they left. */
    private static Reference subpasses(SceneView view) {
        var near = new Card(-1.5, -0.5, 0.5, 1.5);
        var veil = new Card(-1, -1, 1, 1);
        var far = new Card(-0.5, -1.5, 1.5, 0.5);
        near.add(view, 0.5, unlit(RED));
        veil.add(view, 0, blended(GREEN, 0.5));
        far.add(view, -0.5, unlit(BLUE));
        return Reference.of((x, y) -> {
            Rgba behind = far.has(x, y) ? BLUE : BLACK;
            Rgba veiled = Rgba.linear(
                    (GREEN.red() + behind.red()) / 2,
                    (GREEN.green() + behind.green()) / 2,
                    (GREEN.blue() + behind.blue()) / 2);
            return near.has(x, y) ? RED : veil.has(x, y) ? veiled : behind;
        });
    }

    /** Over nothing, two veils of one colour cover all but the product of what each lets through. A mask cuts or keeps. */
    private static Reference transparency(SceneView view) {
        view.changeSettings(
                settings -> settings.withBackground(Rgba.TRANSPARENT).withSamples(1));
        var first = new Card(-1.5, -0.5, 0.5, 1.5);
        var second = new Card(-0.5, -1, 1.5, 1);
        var kept = new Card(-1.5, -1.75, 0, -1.25);
        first.add(view, 0, blended(RED, 0.5));
        second.add(view, -0.5, blended(RED, 0.6));
        kept.add(view, 0, unlit(BLUE.withAlpha(0.6)).setAlphaMode(PbrMaterial.AlphaMode.MASK));
        Card.ALL.add(view, 1, unlit(GREEN.withAlpha(0.4)).setAlphaMode(PbrMaterial.AlphaMode.MASK));
        return Reference.of((x, y) -> {
            double through = (first.has(x, y) ? 0.5 : 1) * (second.has(x, y) ? 0.4 : 1);
            return kept.has(x, y) ? BLUE : through == 1 ? Rgba.TRANSPARENT : RED.withAlpha(1 - through);
        });
    }

    /** A pane with no reflection or refraction multiplies what is behind it by its colour, and is hidden by what is in front. */
    private static Reference glass(SceneView view) {
        var pane = new Card(-1, -1, 1, 1);
        var behind = new Card(-1.5, -1.5, 1.5, 0.25);
        var near = new Card(0.5, -0.5, 1.75, 1.5);
        Card.ALL.add(view, -2, unlit(WHITE));
        behind.add(view, -1, unlit(GREEN));
        near.add(view, 0.5, unlit(RED));
        PbrMaterial glass = matte(Rgba.linear(0.8, 0.5, 0.25)).setRoughness(0);
        pane.add(view, 0, glass.setLayers(glass.layers().withTransmission(1).withIor(1)));
        Reference.Formula formula = (x, y) -> {
            Rgba seen = behind.has(x, y) ? GREEN : WHITE;
            return near.has(x, y) ? RED : pane.has(x, y) ? times(seen, 0.8, 0.5, 0.25) : seen;
        };
        return new Reference(formula, 2, 3);
    }

    /**
     * Four texels are magnified; white lines on every fourth row and column are minified to their mean, which only mip
     * levels made in linear light give; and a BC1 block is magenta above and cyan below.
     */
    private static Reference textures(SceneView view) {
        var magnified = new Card(-1.75, 0.25, -0.25, 1.75);
        var minified = new Card(0.25, 0.25, 1.75, 1.75);
        var compressed = new Card(-1.75, -1.75, 1.75, -0.25);
        List<Rgba> texels = List.of(RED, GREEN, BLUE, WHITE);
        TextureData four =
                TextureData.ofArgb(2, 2, texels.stream().mapToInt(Rgba::toArgb).toArray());
        int[] lines = IntStream.range(0, 512 * 512)
                .map(i -> i % 4 == 0 || i / 512 % 4 == 0 ? 0xffffffff : 0xff000000)
                .toArray();
        ByteBuffer block = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
        block.putShort((short) 0xf81f).putShort((short) 0x07ff).putInt(0x55550000);
        TextureData blocks = TextureData.ofBlocks(BlockCompression.BC1, 4, 4, List.of(block.flip()));
        magnified.add(view, 0, textured(four, Sampling.NEAREST));
        minified.add(view, 0, textured(TextureData.ofArgb(512, 512, lines), Sampling.REPEAT));
        compressed.add(view, 0, textured(blocks, Sampling.NEAREST));
        return Reference.of((x, y) -> {
            if (magnified.has(x, y)) {
                return texels.get((x > -1 ? 1 : 0) + (y < 1 ? 2 : 0));
            }
            if (compressed.has(x, y)) {
                return y > -1 ? Rgba.linear(1, 0, 1) : Rgba.linear(0, 1, 1);
            }
            return minified.has(x, y) ? Rgba.linear(7 / 16.0, 7 / 16.0, 7 / 16.0) : BLACK;
        });
    }

    private static PbrMaterial textured(TextureData data, Sampling sampling) {
        return unlit(WHITE)
                .setTexture(
                        PbrMaterial.Slot.BASE_COLOR, MaterialTexture.of(data).withSampling(sampling));
    }

    /** A sun of π lux shines from 45 degrees to the right, so a card one unit above the wall shades it one unit to the left. */
    private static Reference shadows(SceneView view) {
        var caster = new Card(0.5, -1, 1.5, 1.5);
        var shadow = new Card(0.25 - 1, -0.5, 0.75 - 1, 0.75);
        Card.ALL.add(view, 0, matte(GREEN));
        caster.add(view, 1, matte(RED));
        view.world()
                .add(new SceneNode("sun"))
                .setRotation(new Quaterniond().rotateY(Math.PI / 4))
                .setLight(SceneLight.directional(WHITE, Math.PI));
        double cosine = Math.sqrt(0.5);
        return new Reference(
                (x, y) -> shadow.has(x, y) ? BLACK : times(caster.has(x, y) ? RED : GREEN, cosine, cosine, cosine),
                2,
                3);
    }

    /**
     * The sky's colour is linear in the direction. A mirror shows the reflected direction, and a matte card the
     * cosine-weighted mean of its hemisphere, which is two thirds of its normal.
     */
    private static Reference environment(SceneView view) {
        int width = 128;
        int height = 64;
        ByteBuffer pixels = ByteBuffer.allocate(width * height * 16).order(ByteOrder.LITTLE_ENDIAN);
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                double around = ((column + 0.5) / width - 0.5) * 2 * Math.PI;
                double down = (row + 0.5) / height * Math.PI;
                Rgba light = sky(Math.cos(around) * Math.sin(down), Math.cos(down), Math.sin(around) * Math.sin(down));
                pixels.putFloat(light.red())
                        .putFloat(light.green())
                        .putFloat(light.blue())
                        .putFloat(1);
            }
        }
        TextureData panorama = TextureData.of(TexelFormat.RGBA32_FLOAT, width, height, pixels.flip());
        view.changeSettings(
                settings -> settings.withEnvironment(panorama).withSkybox(true).withAmbient(1));
        var mirror = new Card(-1.5, -1, -0.25, 1);
        var diffuse = new Card(0.25, -1, 1.5, 1);
        mirror.add(view, 0, new PbrMaterial().setBaseColor(WHITE).setMetallic(1).setRoughness(0));
        diffuse.add(view, 0, matte(WHITE));
        Reference.Formula formula = (x, y) -> {
            double length = Math.sqrt(x * x + y * y + 4);
            return diffuse.has(x, y)
                    ? sky(0, 0, 2 / 3.0)
                    : sky(x / length, y / length, (mirror.has(x, y) ? 2 : -2) / length);
        };
        return new Reference(formula, 1, 4);
    }

    private static Rgba sky(double x, double y, double z) {
        return Rgba.linear(0.5 + 0.4 * x, 0.5 + 0.4 * y, 0.5 + 0.4 * z);
    }
}
