package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a view shows its world. Immutable: each {@code with} method returns a changed copy. */
public final class RenderSettings {
    /** What a view starts with. */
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

    /** Returns the colour behind the world. */
    public Rgba background() {
        return values.background;
    }

    /** Sets the background, which shows exactly as given and may be transparent; dark grey by default. */
    public RenderSettings withBackground(Rgba color) {
        return with(copy -> copy.background = requireNonNull(color));
    }

    /** Returns the colour that stands in for every material's, or {@code null} if they show their own. */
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

    /** Returns how light is brought into the screen's range. */
    public ToneMapping toneMapping() {
        return values.toneMapping;
    }

    /** Sets the tone mapping; neutral by default. */
    public RenderSettings withToneMapping(ToneMapping toneMapping) {
        return with(copy -> copy.toneMapping = requireNonNull(toneMapping));
    }

    /** Returns what surfaces show. */
    public Shading shading() {
        return values.shading;
    }

    /** Sets what surfaces show; the lit material by default. */
    public RenderSettings withShading(Shading shading) {
        return with(copy -> copy.shading = requireNonNull(shading));
    }

    /** Returns what all light is multiplied by. */
    public double exposure() {
        return values.exposure;
    }

    /** Sets what all light is multiplied by before tone mapping; 1 by default. */
    public RenderSettings withExposure(double factor) {
        return with(copy -> copy.exposure = factor("An exposure", factor));
    }

    /** Returns the strength of the light from all around. */
    public double ambient() {
        return values.ambient;
    }

    /** Sets the strength of the light from all around; 1 by default. At 0, only the world's own lights shine. */
    public RenderSettings withAmbient(double factor) {
        return with(copy -> copy.ambient = factor("The ambient light", factor));
    }

    /** Returns the panorama, or {@code null} for the built-in studio. */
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

    /** Returns whether the environment shows in place of the background. */
    public boolean showsSkybox() {
        return values.skybox;
    }

    /** Sets whether the environment shows in place of the background; off by default. */
    public RenderSettings withSkybox(boolean shown) {
        return with(copy -> copy.skybox = shown);
    }

    /** Returns whether lights cast shadows. */
    public boolean showsShadows() {
        return values.shadows;
    }

    /** Sets whether the world's first four directional and spot lights cast shadows; on by default. */
    public RenderSettings withShadows(boolean shown) {
        return with(copy -> copy.shadows = shown);
    }

    /** Returns the samples for each pixel that were asked for. */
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

    /** Returns the samples while the camera moves, or 0 if the device decides. */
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

    /** Returns by how many pixels simplified meshes may stray. */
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

    /** Returns whether the box around all that is shown is drawn. */
    public boolean showsBoundingBox() {
        return values.boundingBox;
    }

    /** Sets whether the box around all that is shown is drawn; off by default. */
    public RenderSettings withBoundingBox(boolean shown) {
        return with(copy -> copy.boundingBox = shown);
    }

    /** Returns the grid on the ground, or {@code null} if there is none. */
    public @Nullable GroundGrid grid() {
        return values.grid;
    }

    /** Sets the grid on the ground; {@code null}, the default, for none. */
    public RenderSettings withGrid(@Nullable GroundGrid grid) {
        return with(copy -> copy.grid = grid);
    }

    /** Returns what one unit of the world is called in labels. */
    public LengthUnit unit() {
        return values.unit;
    }

    /** Sets what one unit of the world is called in labels; a metre by default. */
    public RenderSettings withUnit(LengthUnit unit) {
        return with(copy -> copy.unit = requireNonNull(unit));
    }

    /** Returns whether a corner shows the axes. */
    public boolean showsAxes() {
        return values.axes;
    }

    /** Sets whether a corner shows the axes, in snapshots too; off by default. A click on them turns the camera. */
    public RenderSettings withAxes(boolean shown) {
        return with(copy -> copy.axes = shown);
    }

    /** Returns which edges are drawn as lines. */
    public EdgeStyle edges() {
        return values.edges;
    }

    /** Sets which edges are drawn as lines; none by default. */
    public RenderSettings withEdges(EdgeStyle style) {
        return with(copy -> copy.edges = requireNonNull(style));
    }

    /** Returns the colour of edges over a shaded picture. */
    public Rgba edgeColor() {
        return values.edgeColor;
    }

    /** Sets the colour of edges over a shaded picture; nearly black by default. */
    public RenderSettings withEdgeColor(Rgba color) {
        return with(copy -> copy.edgeColor = requireNonNull(color));
    }

    /** Returns the colour of the selection's outline, and of measurements. */
    public Rgba selectionColor() {
        return values.selectionColor;
    }

    /** Sets the colour of the selection's outline, and of measurements; amber by default. */
    public RenderSettings withSelectionColor(Rgba color) {
        return with(copy -> copy.selectionColor = requireNonNull(color));
    }

    /** Returns whether corners and gaps are darkened. */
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

    /** Returns the planes that cut the world. */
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

    /** Returns whether a cut shows as a hatched face. */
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
