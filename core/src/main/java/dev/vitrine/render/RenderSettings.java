package dev.vitrine.render;

import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a view shows its world: a value for each {@link RenderSetting}, and the environment, the grid and the section
 * planes. Immutable: each {@code with} method returns a changed copy. It throws an {@link IllegalArgumentException} for a
 * value that is out of range. Reading allocates nothing.
 */
public final class RenderSettings {
    /** What a view starts with. */
    public static final RenderSettings DEFAULT = new RenderSettings(defaults(), null, null, List.of());

    /** By the settings' places in their table. Never written, so copies may share it. */
    private final @Nullable Object[] values;

    private final @Nullable TextureData environment;
    private final @Nullable GroundGrid grid;
    private final List<SectionPlane> sections;

    private RenderSettings(
            @Nullable Object[] values,
            @Nullable TextureData environment,
            @Nullable GroundGrid grid,
            List<SectionPlane> sections) {
        this.values = values;
        this.environment = environment;
        this.grid = grid;
        this.sections = sections;
    }

    private static @Nullable Object[] defaults() {
        @Nullable Object[] values = new Object[RenderSetting.all().size()];
        for (RenderSetting<?> setting : RenderSetting.all()) {
            values[setting.index] = setting.defaultValue();
        }
        return values;
    }

    /**
     * Returns a setting's value.
     *
     * @param setting any of {@link RenderSetting#all}
     */
    @SuppressWarnings({"unchecked", "NullAway"}) // Only values that the setting has checked are stored.
    public <T extends @Nullable Object> T get(RenderSetting<T> setting) {
        return (T) values[setting.index];
    }

    /**
     * Sets a setting's value.
     *
     * @param setting any of {@link RenderSetting#all}
     * @param value its value in the copy; {@code null} only where that is the default
     * @throws IllegalArgumentException if the value is out of the setting's range
     */
    public <T extends @Nullable Object> RenderSettings with(RenderSetting<T> setting, @Nullable T value) {
        setting.check(value);
        @Nullable Object[] copy = values.clone();
        copy[setting.index] = value;
        return new RenderSettings(copy, environment, grid, sections);
    }

    /** Returns the colour behind the world. */
    public Rgba background() {
        return get(RenderSetting.BACKGROUND);
    }

    /** Sets the background, which shows exactly as given and may be transparent; dark grey by default. */
    public RenderSettings withBackground(Rgba color) {
        return with(RenderSetting.BACKGROUND, color);
    }

    /** Returns the colour that stands in for every material's, or {@code null} if they show their own. */
    public @Nullable Rgba modelColor() {
        return get(RenderSetting.MODEL_COLOR);
    }

    /**
     * Shows every material with this base colour factor, which textures still multiply; its alpha multiplies their
     * opacity. The materials themselves don't change, and {@code null}, the default, shows their own.
     */
    public RenderSettings withModelColor(@Nullable Rgba color) {
        return with(RenderSetting.MODEL_COLOR, color);
    }

    /** Returns how light is brought into the screen's range. */
    public ToneMapping toneMapping() {
        return get(RenderSetting.TONE_MAPPING);
    }

    /** Sets the tone mapping; neutral by default. */
    public RenderSettings withToneMapping(ToneMapping toneMapping) {
        return with(RenderSetting.TONE_MAPPING, toneMapping);
    }

    /** Returns what surfaces show. */
    public Shading shading() {
        return get(RenderSetting.SHADING);
    }

    /** Sets what surfaces show; the lit material by default. */
    public RenderSettings withShading(Shading shading) {
        return with(RenderSetting.SHADING, shading);
    }

    /** Returns what all light is multiplied by. */
    public double exposure() {
        return get(RenderSetting.EXPOSURE);
    }

    /** Sets what all light is multiplied by before tone mapping; 1 by default. */
    public RenderSettings withExposure(double factor) {
        return with(RenderSetting.EXPOSURE, factor);
    }

    /** Returns the strength of the light from all around. */
    public double ambient() {
        return get(RenderSetting.AMBIENT);
    }

    /** Sets the strength of the light from all around; 1 by default. At 0, only the world's own lights shine. */
    public RenderSettings withAmbient(double factor) {
        return with(RenderSetting.AMBIENT, factor);
    }

    /** Returns the panorama, or {@code null} for the built-in studio. */
    public @Nullable TextureData environment() {
        return environment;
    }

    /**
     * Lights the world with a panorama, whose centre lies along +X; or with {@code null}, the default, with the built-in
     * studio. A device prepares each panorama once, so keep the instance.
     *
     * @throws IllegalArgumentException if the picture holds whole numbers, not light
     */
    public RenderSettings withEnvironment(@Nullable TextureData panorama) {
        if (panorama != null && panorama.format().isInteger()) {
            throw new IllegalArgumentException("A panorama holds light, so it cannot be " + panorama.format() + ".");
        }
        return new RenderSettings(values, panorama, grid, sections);
    }

    /** Returns whether the environment shows in place of the background. */
    public boolean showsSkybox() {
        return get(RenderSetting.SKYBOX);
    }

    /** Sets whether the environment shows in place of the background; off by default. */
    public RenderSettings withSkybox(boolean shown) {
        return with(RenderSetting.SKYBOX, shown);
    }

    /** Returns whether lights cast shadows. */
    public boolean showsShadows() {
        return get(RenderSetting.SHADOWS);
    }

    /** Sets whether the world's first four directional and spot lights cast shadows; on by default. */
    public RenderSettings withShadows(boolean shown) {
        return with(RenderSetting.SHADOWS, shown);
    }

    /** Returns the samples for each pixel that were asked for. */
    public int samples() {
        return get(RenderSetting.SAMPLES);
    }

    /** Sets the samples for each pixel, which smooth edges; 4 by default. A device uses the nearest that it has. */
    public RenderSettings withSamples(int count) {
        return with(RenderSetting.SAMPLES, count);
    }

    /** Returns the samples while the camera moves, or 0 if the device decides. */
    public int movingSamples() {
        return get(RenderSetting.MOVING_SAMPLES);
    }

    /** Sets the samples while the camera moves. At 0, the default, that is 1 on a software device, and else as at rest. */
    public RenderSettings withMovingSamples(int count) {
        return with(RenderSetting.MOVING_SAMPLES, count);
    }

    /** Returns by how many pixels simplified meshes may stray. */
    public double detailError() {
        return get(RenderSetting.DETAIL_ERROR);
    }

    /**
     * Sets by how many pixels simplified meshes may stray while the picture changes: under 1 by default, and at 0 there
     * are no levels of detail. A picture at rest, and a snapshot, always have full detail.
     */
    public RenderSettings withDetailError(double pixels) {
        return with(RenderSetting.DETAIL_ERROR, pixels);
    }

    /** Returns whether the box around all that is shown is drawn. */
    public boolean showsBoundingBox() {
        return get(RenderSetting.BOUNDING_BOX);
    }

    /** Sets whether the box around all that is shown is drawn; off by default. */
    public RenderSettings withBoundingBox(boolean shown) {
        return with(RenderSetting.BOUNDING_BOX, shown);
    }

    /** Returns whether a box of ticked axes is drawn. */
    public boolean showsAxesBox() {
        return get(RenderSetting.AXES_BOX);
    }

    /** Sets whether a box of ticked axes is drawn around all that is shown; off by default. */
    public RenderSettings withAxesBox(boolean shown) {
        return with(RenderSetting.AXES_BOX, shown);
    }

    /** Returns whether a corner shows a scale bar. */
    public boolean showsScaleBar() {
        return get(RenderSetting.SCALE_BAR);
    }

    /** Sets whether a corner shows a scale bar; off by default. In perspective it holds at the camera's target. */
    public RenderSettings withScaleBar(boolean shown) {
        return with(RenderSetting.SCALE_BAR, shown);
    }

    /** Returns whether a corner shows the view cube. */
    public boolean showsViewCube() {
        return get(RenderSetting.VIEW_CUBE);
    }

    /** Sets whether a corner shows the view cube; off by default. A click on a face, edge or corner turns the camera. */
    public RenderSettings withViewCube(boolean shown) {
        return with(RenderSetting.VIEW_CUBE, shown);
    }

    /** Returns the grid on the ground, or {@code null} if there is none. */
    public @Nullable GroundGrid grid() {
        return grid;
    }

    /** Sets the grid on the ground; {@code null}, the default, for none. */
    public RenderSettings withGrid(@Nullable GroundGrid grid) {
        return new RenderSettings(values, environment, grid, sections);
    }

    /** Returns what one unit of the world is called in labels. */
    public LengthUnit unit() {
        return get(RenderSetting.UNIT);
    }

    /** Sets what one unit of the world is called in labels; a metre by default. */
    public RenderSettings withUnit(LengthUnit unit) {
        return with(RenderSetting.UNIT, unit);
    }

    /** Returns the unit that labels are converted to, or {@link LengthUnit#NONE}. */
    public LengthUnit displayUnit() {
        return get(RenderSetting.DISPLAY_UNIT);
    }

    /** Converts labels from {@link #unit} to this one. By default, {@link LengthUnit#NONE}, each takes one that suits it. */
    public RenderSettings withDisplayUnit(LengthUnit unit) {
        return with(RenderSetting.DISPLAY_UNIT, unit);
    }

    /** Returns the places after the point in measurements, or -1 for four significant digits. */
    public int decimals() {
        return get(RenderSetting.DECIMALS);
    }

    /** Sets the places after the point in measurements; -1, the default, for four significant digits. */
    public RenderSettings withDecimals(int decimals) {
        return with(RenderSetting.DECIMALS, decimals);
    }

    /** Returns whether a corner shows the axes. */
    public boolean showsAxes() {
        return get(RenderSetting.AXES);
    }

    /** Sets whether a corner shows the axes, in snapshots too; off by default. A click on them turns the camera. */
    public RenderSettings withAxes(boolean shown) {
        return with(RenderSetting.AXES, shown);
    }

    /** Returns which edges are drawn as lines. */
    public EdgeStyle edges() {
        return get(RenderSetting.EDGES);
    }

    /** Sets which edges are drawn as lines; none by default. */
    public RenderSettings withEdges(EdgeStyle style) {
        return with(RenderSetting.EDGES, style);
    }

    /** Returns the colour of edges over a shaded picture. */
    public Rgba edgeColor() {
        return get(RenderSetting.EDGE_COLOR);
    }

    /** Sets the colour of edges over a shaded picture; nearly black by default. */
    public RenderSettings withEdgeColor(Rgba color) {
        return with(RenderSetting.EDGE_COLOR, color);
    }

    /** Returns the colour of the selection's outline, and of measurements. */
    public Rgba selectionColor() {
        return get(RenderSetting.SELECTION_COLOR);
    }

    /** Sets the colour of the selection's outline, and of measurements; amber by default. */
    public RenderSettings withSelectionColor(Rgba color) {
        return with(RenderSetting.SELECTION_COLOR, color);
    }

    /** Returns whether corners and gaps are darkened. */
    public boolean showsAmbientOcclusion() {
        return get(RenderSetting.AMBIENT_OCCLUSION);
    }

    /** Sets whether corners and gaps between opaque surfaces are darkened; off by default. */
    public RenderSettings withAmbientOcclusion(boolean shown) {
        return with(RenderSetting.AMBIENT_OCCLUSION, shown);
    }

    /** Returns how many section planes can cut at once: 6, and perhaps more in a later version. */
    public static int maxSections() {
        return 6;
    }

    /** Returns the planes that cut the world. */
    public List<SectionPlane> sections() {
        return sections;
    }

    /**
     * Cuts the world with up to {@link #maxSections} planes; none by default. What any of them cuts away is not picked.
     *
     * @throws IllegalArgumentException if there are too many
     */
    public RenderSettings withSections(List<SectionPlane> planes) {
        if (planes.size() > maxSections()) {
            throw new IllegalArgumentException(
                    "A view has " + maxSections() + " section planes at most, not " + planes.size() + ".");
        }
        return new RenderSettings(values, environment, grid, List.copyOf(planes));
    }

    /** Returns whether a cut shows as a hatched face. */
    public boolean showsSectionCaps() {
        return get(RenderSetting.SECTION_CAPS);
    }

    /** Sets whether a cut shows as a hatched face, which is right for closed solids; on by default. */
    public RenderSettings withSectionCaps(boolean shown) {
        return with(RenderSetting.SECTION_CAPS, shown);
    }
}
