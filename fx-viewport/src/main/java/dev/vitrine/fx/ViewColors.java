package dev.vitrine.fx;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleableObjectProperty;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** A viewport's colour properties: one for each setting that is a colour. */
final class ViewColors {
    private final Map<RenderSetting<?>, StyleableObjectProperty<@Nullable Color>> properties = new HashMap<>();

    @SuppressWarnings("unchecked") // The setting's type is checked.
    ViewColors(FxViewport viewport, SceneView view, ViewLinks links) {
        for (RenderSetting<?> setting : RenderSetting.all()) {
            if (setting.type() == Rgba.class) {
                add((RenderSetting<@Nullable Rgba>) setting, viewport, view, links);
            }
        }
    }

    private void add(RenderSetting<@Nullable Rgba> setting, FxViewport viewport, SceneView view, ViewLinks links) {
        Color initial = read(setting, RenderSettings.DEFAULT);
        String name = setting.name().endsWith("Color") ? setting.name() : setting.name() + "Color";
        var property = new SimpleStyleableObjectProperty<@Nullable Color>(
                ViewStyles.metaDataOf(setting), viewport, name, initial);
        properties.put(setting, property);
        links.<@Nullable Color>link(
                property,
                () -> read(setting, view.settings()),
                color -> view.changeSettings(
                        settings -> settings.with(setting, color == null ? setting.defaultValue() : toRgba(color))),
                (own, views) -> looksSame(own == null ? initial : own, views));
    }

    StyleableObjectProperty<@Nullable Color> get(RenderSetting<?> setting) {
        return requireNonNull(properties.get(setting));
    }

    static @Nullable Color read(RenderSetting<?> setting, RenderSettings settings) {
        return settings.get(setting) instanceof Rgba color ? toColor(color) : null;
    }

    private static boolean looksSame(@Nullable Color one, @Nullable Color other) {
        return (one == null || other == null)
                ? Objects.equals(one, other)
                : toRgba(one).toArgb() == toRgba(other).toArgb();
    }

    private static Rgba toRgba(Color color) {
        return Rgba.srgb(color.getRed(), color.getGreen(), color.getBlue(), color.getOpacity());
    }

    static Color toColor(Rgba color) {
        int argb = color.toArgb();
        return Color.rgb(argb >> 16 & 255, argb >> 8 & 255, argb & 255, color.alpha());
    }
}
