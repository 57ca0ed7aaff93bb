package dev.vitrine.document.internal.state;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.Shading;
import dev.vitrine.render.ToneMapping;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Values for some of the settings. The others are left to each view. */
public record SettingValues(Map<RenderSetting<?>, @Nullable Object> values) {
    public static final SettingValues NONE = new SettingValues(Map.of());

    /**
     * The settings that every document has. A scene file that lacks one stands for the value here, so they never change,
     * whatever becomes of the table's defaults.
     */
    public static final SettingValues INITIAL = NONE.with(RenderSetting.SKYBOX, false)
            .with(RenderSetting.AMBIENT, 1.0)
            .with(RenderSetting.EXPOSURE, 1.0)
            .with(RenderSetting.TONE_MAPPING, ToneMapping.NEUTRAL)
            .with(RenderSetting.SHADING, Shading.PBR)
            .with(RenderSetting.EDGES, EdgeStyle.NONE)
            .with(RenderSetting.AMBIENT_OCCLUSION, false)
            .with(RenderSetting.UNIT, LengthUnit.METER);

    public SettingValues {
        values = Collections.unmodifiableMap(new HashMap<>(values));
    }

    /** Returns whether changing a setting is an edit, rather than another way of looking. */
    public static boolean isEdit(RenderSetting<?> setting) {
        return switch (setting.category()) {
            case BACKGROUND, ENVIRONMENT, PICTURE -> true;
            case DISPLAY, COLORS, SECTION, MEASUREMENT, QUALITY -> false;
        };
    }

    /** Returns those that it has a value for, in the table's order. */
    public List<RenderSetting<?>> settings() {
        return RenderSetting.all().stream().filter(this::has).toList();
    }

    public boolean has(RenderSetting<?> setting) {
        return values.containsKey(setting);
    }

    /** Returns a setting's value, or its default if there is none. */
    @SuppressWarnings({"unchecked", "NullAway"}) // Each value is of its setting's type.
    public <T extends @Nullable Object> T get(RenderSetting<T> setting) {
        return has(setting) ? (T) values.get(setting) : setting.defaultValue();
    }

    public <T extends @Nullable Object> String text(RenderSetting<T> setting) {
        return setting.format(get(setting));
    }

    /** The caller sees to it that the setting allows the value. */
    public SettingValues with(RenderSetting<?> setting, @Nullable Object value) {
        return plus(new SettingValues(Collections.singletonMap(setting, value)));
    }

    /** Returns these with others, which win. */
    public SettingValues plus(SettingValues others) {
        Map<RenderSetting<?>, @Nullable Object> all = new HashMap<>(values);
        all.putAll(others.values);
        return new SettingValues(all);
    }

    public SettingValues filter(Predicate<RenderSetting<?>> kept) {
        Map<RenderSetting<?>, @Nullable Object> some = new HashMap<>(values);
        some.keySet().removeIf(kept.negate());
        return new SettingValues(some);
    }

    public SettingValues edits() {
        return filter(SettingValues::isEdit);
    }

    public SettingValues display() {
        return filter(setting -> !isEdit(setting));
    }

    public RenderSettings applyTo(RenderSettings base) {
        RenderSettings changed = base;
        for (RenderSetting<?> setting : values.keySet()) {
            changed = applyOne(changed, setting);
        }
        return changed;
    }

    private <T extends @Nullable Object> RenderSettings applyOne(RenderSettings base, RenderSetting<T> setting) {
        return base.with(setting, get(setting));
    }
}
