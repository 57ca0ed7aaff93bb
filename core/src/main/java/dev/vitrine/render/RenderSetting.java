package dev.vitrine.render;

import static dev.vitrine.render.SettingType.choice;
import static dev.vitrine.render.SettingType.color;
import static dev.vitrine.render.SettingType.count;
import static dev.vitrine.render.SettingType.flag;
import static dev.vitrine.render.SettingType.number;
import static dev.vitrine.render.SettingType.optionalColor;

import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One setting of a view: its name, type, range, default and help. The constants are the table from which command-line
 * flags, scene files, CSS properties and forms are derived. {@link RenderSettings} holds the values. Immutable.
 *
 * @param <T> the type of its values
 */
public final class RenderSetting<T extends @Nullable Object> {
    private static final List<RenderSetting<?>> TABLE = new ArrayList<>();

    /** See {@link RenderSettings#withBackground}. */
    public static final RenderSetting<Rgba> BACKGROUND = new RenderSetting<>(
            "background",
            color(),
            Rgba.hex("#30343b"),
            Category.BACKGROUND,
            "Colour",
            "The background, shown exactly as given.");

    /** See {@link RenderSettings#withSkybox}. */
    public static final RenderSetting<Boolean> SKYBOX = new RenderSetting<>(
            "skybox",
            flag(),
            false,
            Category.BACKGROUND,
            "Panorama",
            "Shows the environment in place of the background.");

    /** See {@link RenderSettings#withAmbient}. */
    public static final RenderSetting<Double> AMBIENT = new RenderSetting<>(
            "ambient", number(0, 3), 1.0, Category.ENVIRONMENT, "Strength", "Multiplies the environment's light.");

    /** See {@link RenderSettings#withExposure}. */
    public static final RenderSetting<Double> EXPOSURE =
            new RenderSetting<>("exposure", number(0, 4), 1.0, Category.PICTURE, "Exposure", "Multiplies all light.");

    /** See {@link RenderSettings#withToneMapping}. */
    public static final RenderSetting<ToneMapping> TONE_MAPPING = new RenderSetting<>(
            "toneMapping",
            choice(ToneMapping.class),
            ToneMapping.NEUTRAL,
            Category.PICTURE,
            "Tone map",
            "How light is brought into the screen's range.");

    /** See {@link RenderSettings#withShadows}. */
    public static final RenderSetting<Boolean> SHADOWS = new RenderSetting<>(
            "shadows", flag(), true, Category.PICTURE, "Shadows", "Directional and spot lights cast shadows.");

    /** See {@link RenderSettings#withShading}. */
    public static final RenderSetting<Shading> SHADING = new RenderSetting<>(
            "shading",
            choice(Shading.class),
            Shading.PBR,
            Category.DISPLAY,
            "Shading",
            "The lit material, or one of its channels; unlit is the base colour as it is.");

    /** See {@link RenderSettings#withEdges}. */
    public static final RenderSetting<EdgeStyle> EDGES = new RenderSetting<>(
            "edges",
            choice(EdgeStyle.class),
            EdgeStyle.NONE,
            Category.DISPLAY,
            "Edges",
            "Which edges are drawn as lines.");

    /** See {@link RenderSettings#withAmbientOcclusion}. */
    public static final RenderSetting<Boolean> AMBIENT_OCCLUSION = new RenderSetting<>(
            "ambientOcclusion", flag(), false, Category.DISPLAY, "Occlusion", "Darkens corners and gaps.");

    /** See {@link RenderSettings#withAxes}. */
    public static final RenderSetting<Boolean> AXES = new RenderSetting<>(
            "axes",
            flag(),
            false,
            Category.DISPLAY,
            "Axes",
            "Shows the axes in a corner; a click on one turns the camera.");

    /** See {@link RenderSettings#withBoundingBox}. */
    public static final RenderSetting<Boolean> BOUNDING_BOX = new RenderSetting<>(
            "boundingBox", flag(), false, Category.DISPLAY, "Bounds", "Draws the box around all that is shown.");

    /** See {@link RenderSettings#withAxesBox}. */
    public static final RenderSetting<Boolean> AXES_BOX = new RenderSetting<>(
            "axesBox",
            flag(),
            false,
            Category.DISPLAY,
            "Axes box",
            "Draws a box of ticked axes around all that is shown.");

    /** See {@link RenderSettings#withScaleBar}. */
    public static final RenderSetting<Boolean> SCALE_BAR = new RenderSetting<>(
            "scaleBar",
            flag(),
            false,
            Category.DISPLAY,
            "Scale bar",
            "Shows a bar of a round length, which holds at the camera's target.");

    /** See {@link RenderSettings#withViewCube}. */
    public static final RenderSetting<Boolean> VIEW_CUBE = new RenderSetting<>(
            "viewCube",
            flag(),
            false,
            Category.DISPLAY,
            "View cube",
            "Shows a cube in a corner; a click on a face, edge or corner turns the camera.");

    /** See {@link RenderSettings#withModelColor}. */
    @SuppressWarnings("NullAway") // It does not see that T is nullable here.
    public static final RenderSetting<@Nullable Rgba> MODEL_COLOR = new RenderSetting<@Nullable Rgba>(
            "modelColor",
            optionalColor(),
            null,
            Category.COLORS,
            "All models",
            "Replaces every material's base colour; textures still multiply it.");

    /** See {@link RenderSettings#withEdgeColor}. */
    public static final RenderSetting<Rgba> EDGE_COLOR = new RenderSetting<>(
            "edgeColor",
            color(),
            Rgba.hex("#14161ad9"),
            Category.COLORS,
            "Edges",
            "The colour of edges over a shaded picture.");

    /** See {@link RenderSettings#withSelectionColor}. */
    public static final RenderSetting<Rgba> SELECTION_COLOR = new RenderSetting<>(
            "selectionColor",
            color(),
            Rgba.hex("#ff9e1a"),
            Category.COLORS,
            "Selection",
            "The colour of the selection's outline, and of measurements.");

    /** See {@link RenderSettings#withSectionCaps}. */
    public static final RenderSetting<Boolean> SECTION_CAPS = new RenderSetting<>(
            "sectionCaps", flag(), true, Category.SECTION, "Caps", "Shows a cut through a solid as a hatched face.");

    /** See {@link RenderSettings#withUnit}. */
    public static final RenderSetting<LengthUnit> UNIT = new RenderSetting<>(
            "unit",
            choice(LengthUnit.class),
            LengthUnit.METER,
            Category.MEASUREMENT,
            "Unit",
            "What one unit of the models is called in labels.");

    /** See {@link RenderSettings#withDisplayUnit}. */
    public static final RenderSetting<LengthUnit> DISPLAY_UNIT = new RenderSetting<>(
            "displayUnit",
            choice(LengthUnit.class),
            LengthUnit.NONE,
            Category.MEASUREMENT,
            "Show in",
            "The unit that lengths, areas and volumes are converted to; with none, one that suits each figure.");

    /** See {@link RenderSettings#withDecimals}. */
    public static final RenderSetting<Integer> DECIMALS = new RenderSetting<>(
            "decimals",
            count(-1, 6),
            -1,
            Category.MEASUREMENT,
            "Decimals",
            "The places after the point in measurements; -1 for four significant digits.");

    /** See {@link RenderSettings#withSamples}. */
    public static final RenderSetting<Integer> SAMPLES = new RenderSetting<>(
            "samples",
            count(1, 8),
            4,
            Category.QUALITY,
            "Samples",
            "Samples for each pixel; the nearest that the device has.");

    /** See {@link RenderSettings#withMovingSamples}. */
    public static final RenderSetting<Integer> MOVING_SAMPLES = new RenderSetting<>(
            "movingSamples",
            count(0, 8),
            0,
            Category.QUALITY,
            "In motion",
            "Samples for each pixel while the camera moves; at 0 the device decides.");

    /** See {@link RenderSettings#withDetailError}. */
    public static final RenderSetting<Double> DETAIL_ERROR = new RenderSetting<>(
            "detailError",
            number(0, 4),
            1.0,
            Category.QUALITY,
            "LOD error",
            "By how many pixels simplified meshes may stray while the picture changes.");

    private static final List<RenderSetting<?>> ALL = List.copyOf(TABLE);

    /** What a setting is about, and so under which heading a form shows it. More may be added. */
    public enum Category {
        /** What lies behind the models. */
        BACKGROUND,
        /** The light from all around. */
        ENVIRONMENT,
        /** How light becomes a picture. */
        PICTURE,
        /** Ways of inspecting the models. */
        DISPLAY,
        /** The colours of those ways. */
        COLORS,
        /** How section planes show. */
        SECTION,
        /** How lengths are written. */
        MEASUREMENT,
        /** What a frame may cost. */
        QUALITY
    }

    /** Its place in the table, and in the values of {@link RenderSettings}. */
    final int index;

    private final String name;
    private final SettingType<T> type;
    private final T defaultValue;
    private final Category category;
    private final String label;
    private final String help;

    private RenderSetting(
            String name, SettingType<T> type, T defaultValue, Category category, String label, String help) {
        this.name = name;
        this.type = type;
        this.defaultValue = defaultValue;
        this.category = category;
        this.label = label;
        this.help = help;
        index = TABLE.size();
        TABLE.add(this);
    }

    /** Returns all settings, in the order in which forms show them. More may be added. */
    public static List<RenderSetting<?>> all() {
        return ALL;
    }

    /** Returns its name in scene files, such as {@code toneMapping}. It never changes. */
    public String name() {
        return name;
    }

    /** Returns its name as flags and style sheets spell it, such as {@code tone-mapping}. */
    public String hyphenatedName() {
        var text = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            text.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return text.toString();
    }

    /** Returns what it is about. */
    public Category category() {
        return category;
    }

    /** Returns a word or two for a form's row, under its category's heading. */
    public String label() {
        return label;
    }

    /** Returns one sentence on what it does. */
    public String help() {
        return help;
    }

    /** Returns the class of its values: {@code Boolean}, {@code Integer}, {@code Double}, {@link Rgba} or an enum. */
    public Class<?> type() {
        return type.valueClass;
    }

    /** Returns what a view starts with. A setting takes {@code null} only if this is {@code null}. */
    public T defaultValue() {
        return defaultValue;
    }

    /** Returns the least value of a number; NaN for another type. */
    public double min() {
        return type.min;
    }

    /** Returns where a slider for a number should end, although larger values are allowed; NaN for another type. */
    public double softMax() {
        return type.softMax;
    }

    /** Returns an enum's constants; none for another type. */
    public List<T> choices() {
        return type.choices();
    }

    /**
     * Reads a value from text.
     *
     * @param text in any letter case: {@code true} or {@code false}; a number; a choice's word; or {@code #rrggbb},
     *     {@code #rrggbbaa} or {@code transparent}; and {@code none} for {@code null}
     * @throws IllegalArgumentException if it is no value of this setting; the message says what is expected
     */
    public T parse(String text) {
        return type.parse(text);
    }

    /**
     * Writes a value as {@link #parse} reads it. A colour is rounded to eight bits a channel.
     *
     * @param value a value of this setting
     * @throws IllegalArgumentException if it is out of range
     */
    public String format(T value) {
        check(value);
        return type.format(value);
    }

    void check(@Nullable T value) {
        if (value == null && defaultValue != null) {
            throw new NullPointerException("The setting " + name + " cannot be null.");
        }
        if (value != null && !type.allows(value)) {
            throw new IllegalArgumentException(
                    "The setting " + name + " must be " + type.expected() + ", not " + value + ".");
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
