package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a view shows its world. Immutable: each {@code with} method returns a changed copy. */
public final class RenderSettings {
    public static final RenderSettings DEFAULT = new RenderSettings(new Values());

    private final Values values;

    /** Written only before the settings that hold them are made. */
    private static final class Values implements Cloneable {
        Rgba background = Rgba.hex("#30343b");

        @Nullable
        Rgba modelColor;

        ToneMapping toneMapping = ToneMapping.NEUTRAL;
        Shading shading = Shading.PBR;
        double exposure = 1;
        double ambient = 1;
        int samples = 4;
        boolean boundingBox;

        @Nullable
        TextureData environment;

        boolean skybox;
        int movingSamples;
        double detailError = 1;
        boolean shadows = true;

        @Override
        public Values clone() {
            try {
                return (Values) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new LinkageError("It is Cloneable", e);
            }
        }
    }

    private RenderSettings(Values values) {
        this.values = values;
    }

    public Rgba background() {
        return values.background;
    }

    /** Sets the background, which shows exactly as given and may be transparent; dark grey by default. */
    public RenderSettings withBackground(Rgba color) {
        return with(copy -> copy.background = requireNonNull(color));
    }

    public @Nullable Rgba modelColor() {
        return values.modelColor;
    }

    /**
     * Shows every material with this base colour factor, which textures still multiply; its alpha multiplies their
     * opacity. The materials themselves don't change, and {@code null}, the default, shows their own.
     */
    public RenderSettings withModelColor(@Nullable Rgba color) {
        return with(copy -> copy.modelColor = color);
    }

    public ToneMapping toneMapping() {
        return values.toneMapping;
    }

    /** Sets the tone mapping; neutral by default. */
    public RenderSettings withToneMapping(ToneMapping toneMapping) {
        return with(copy -> copy.toneMapping = requireNonNull(toneMapping));
    }

    public Shading shading() {
        return values.shading;
    }

    public RenderSettings withShading(Shading shading) {
        return with(copy -> copy.shading = requireNonNull(shading));
    }

    public double exposure() {
        return values.exposure;
    }

    /** Sets what all light is multiplied by before tone mapping; 1 by default. */
    public RenderSettings withExposure(double factor) {
        return with(copy -> copy.exposure = factor("An exposure", factor));
    }

    public double ambient() {
        return values.ambient;
    }

    /** Sets the strength of the light from all around; 1 by default. At 0, only the world's own lights shine. */
    public RenderSettings withAmbient(double factor) {
        return with(copy -> copy.ambient = factor("The ambient light", factor));
    }

    public @Nullable TextureData environment() {
        return values.environment;
    }

    /**
     * Lights the world with a panorama, whose centre lies along +X; or with {@code null}, the default, with the built-in
     * studio. A device prepares each panorama once, so keep the instance.
     */
    public RenderSettings withEnvironment(@Nullable TextureData panorama) {
        if (panorama != null && panorama.format().isInteger()) {
            throw new IllegalArgumentException("A panorama holds light, so it cannot be " + panorama.format() + ".");
        }
        return with(copy -> copy.environment = panorama);
    }

    public boolean showsSkybox() {
        return values.skybox;
    }

    /** Sets whether the environment shows in place of the background; off by default. */
    public RenderSettings withSkybox(boolean shown) {
        return with(copy -> copy.skybox = shown);
    }

    public boolean showsShadows() {
        return values.shadows;
    }

    /** Sets whether the world's first four directional and spot lights cast shadows; on by default. */
    public RenderSettings withShadows(boolean shown) {
        return with(copy -> copy.shadows = shown);
    }

    public int samples() {
        return values.samples;
    }

    /** Sets the samples for each pixel, which smooth edges; 4 by default. A device uses the nearest that it has. */
    public RenderSettings withSamples(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A pixel needs at least 1 sample, not " + count + ".");
        }
        return with(copy -> copy.samples = count);
    }

    public int movingSamples() {
        return values.movingSamples;
    }

    /** Sets the samples while the camera moves. At 0, the default, that is 1 on a software device, and else as at rest. */
    public RenderSettings withMovingSamples(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("A pixel cannot have " + count + " samples.");
        }
        return with(copy -> copy.movingSamples = count);
    }

    public double detailError() {
        return values.detailError;
    }

    /**
     * Sets by how many pixels simplified meshes may stray while the picture changes: under 1 by default, and at 0 there
     * are no levels of detail. A picture at rest, and a snapshot, always have full detail.
     */
    public RenderSettings withDetailError(double pixels) {
        return with(copy -> copy.detailError = factor("An error in pixels", pixels));
    }

    public boolean showsBoundingBox() {
        return values.boundingBox;
    }

    /** Sets whether the box around all that is shown is drawn; off by default. */
    public RenderSettings withBoundingBox(boolean shown) {
        return with(copy -> copy.boundingBox = shown);
    }

    private RenderSettings with(Consumer<Values> change) {
        Values copy = values.clone();
        change.accept(copy);
        return new RenderSettings(copy);
    }

    private static double factor(String what, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(what + " must be 0 or above, not " + value + ".");
        }
        return value;
    }
}
