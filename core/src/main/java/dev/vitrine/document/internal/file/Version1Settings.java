package dev.vitrine.document.internal.file;

import dev.vitrine.document.internal.state.SettingValues;
import dev.vitrine.render.RenderSetting;
import java.util.List;
import java.util.Map;

/**
 * The settings that version 1 of the format has, under {@code look} and {@code display}, and the values that its readers
 * take. This never grows: anything else goes under {@code settings}.
 */
final class Version1Settings {
    private static final List<RenderSetting<?>> LOOK = List.of(
            RenderSetting.BACKGROUND,
            RenderSetting.SKYBOX,
            RenderSetting.AMBIENT,
            RenderSetting.EXPOSURE,
            RenderSetting.TONE_MAPPING);
    private static final List<RenderSetting<?>> DISPLAY =
            List.of(RenderSetting.SHADING, RenderSetting.EDGES, RenderSetting.AMBIENT_OCCLUSION, RenderSetting.UNIT);

    /** Patterns of the values' text. */
    private static final Map<RenderSetting<?>, String> VALUES = Map.of(
            RenderSetting.BACKGROUND, "#\\p{XDigit}{6}",
            RenderSetting.SKYBOX, "true|false",
            RenderSetting.AMBIENT, "\\d{1,30}(\\.\\d+)?",
            RenderSetting.EXPOSURE, "\\d{1,30}(\\.\\d+)?",
            RenderSetting.TONE_MAPPING, "neutral|aces|linear",
            RenderSetting.SHADING, "pbr|unlit|normals|uvs|metallic|roughness|occlusion|emissive",
            RenderSetting.EDGES, "none|creases|triangles|wireframe",
            RenderSetting.AMBIENT_OCCLUSION, "true|false",
            RenderSetting.UNIT, "none|mm|cm|m|km|in|ft");

    private Version1Settings() {}

    /** Returns whether version 1 can hold the value that a setting has. */
    static boolean holds(RenderSetting<?> setting, SettingValues values) {
        String pattern = VALUES.get(setting);
        return pattern != null && values.text(setting).matches(pattern);
    }

    static SettingValues look(SettingValues all) {
        return all.filter(setting -> LOOK.contains(setting) && holds(setting, all));
    }

    static SettingValues display(SettingValues all) {
        return all.filter(setting -> DISPLAY.contains(setting) && holds(setting, all));
    }

    static SettingValues read(JsonField look, JsonField display) {
        return SettingValues.INITIAL.plus(read(look, LOOK)).plus(read(display, DISPLAY));
    }

    private static SettingValues read(JsonField owner, List<RenderSetting<?>> settings) {
        SettingValues values = SettingValues.NONE;
        for (RenderSetting<?> setting : settings) {
            JsonField member = owner.get(setting.name());
            if (member.isPresent()) {
                values = values.with(setting, member.setting(setting));
            }
        }
        return values;
    }
}
