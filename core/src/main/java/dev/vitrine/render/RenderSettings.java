package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.List;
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
        boolean ambientOcclusion;
        boolean axes;
        boolean sectionCaps = true;
        EdgeStyle edges = EdgeStyle.NONE;
        Rgba edgeColor = Rgba.hex("#14161ad9");
        Rgba selectionColor = Rgba.hex("#ff9e1a");
        LengthUnit unit = LengthUnit.METER;
        List<SectionPlane> sections = List.of();

        @Nullable
        GroundGrid grid;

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

    public @Nullable GroundGrid grid() {
        return values.grid;
    }

    /** Sets the grid on the ground; {@code null}, the default, for none. */
    public RenderSettings withGrid(@Nullable GroundGrid grid) {
        return with(copy -> copy.grid = grid);
    }

    public LengthUnit unit() {
        return values.unit;
    }

    /** Sets what one unit of the world is called in labels; a metre by default. */
    public RenderSettings withUnit(LengthUnit unit) {
        return with(copy -> copy.unit = requireNonNull(unit));
    }

    public boolean showsAxes() {
        return values.axes;
    }

    /** Sets whether a corner shows the axes, a click on which turns the camera; off by default. */
    public RenderSettings withAxes(boolean shown) {
        return with(copy -> copy.axes = shown);
    }

    public EdgeStyle edges() {
        return values.edges;
    }

    /** Sets which edges are drawn as lines; none by default. */
    public RenderSettings withEdges(EdgeStyle style) {
        return with(copy -> copy.edges = requireNonNull(style));
    }

    public Rgba edgeColor() {
        return values.edgeColor;
    }

    /** Sets the colour of edges over a shaded picture; nearly black by default. */
    public RenderSettings withEdgeColor(Rgba color) {
        return with(copy -> copy.edgeColor = requireNonNull(color));
    }

    public Rgba selectionColor() {
        return values.selectionColor;
    }

    /** Sets the colour of the selection's outline, and of measurements; amber by default. */
    public RenderSettings withSelectionColor(Rgba color) {
        return with(copy -> copy.selectionColor = requireNonNull(color));
    }

    public boolean showsAmbientOcclusion() {
        return values.ambientOcclusion;
    }

    /** Sets whether corners and gaps between opaque surfaces are darkened; off by default. */
    public RenderSettings withAmbientOcclusion(boolean shown) {
        return with(copy -> copy.ambientOcclusion = shown);
    }

    /** Returns how many section planes can cut at once: 6, and perhaps more in a later version. */
    public static int maxSections() {
        return 6;
    }

    public List<SectionPlane> sections() {
        return values.sections;
    }

    /** Cuts the world with up to {@link #maxSections} planes; none by default. What any of them cuts away is not picked. */
    public RenderSettings withSections(List<SectionPlane> planes) {
        if (planes.size() > maxSections()) {
            throw new IllegalArgumentException(
                    "A view has " + maxSections() + " section planes at most, not " + planes.size() + ".");
        }
        return with(copy -> copy.sections = List.copyOf(planes));
    }

    public boolean showsSectionCaps() {
        return values.sectionCaps;
    }

    /** Sets whether a cut shows as a hatched face, which is right for closed solids; on by default. */
    public RenderSettings withSectionCaps(boolean shown) {
        return with(copy -> copy.sectionCaps = shown);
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
