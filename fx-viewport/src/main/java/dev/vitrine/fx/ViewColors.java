package dev.vitrine.fx;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.host.ColorSetting;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableObjectProperty;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** A viewport's colour properties, which style sheets can set. */
final class ViewColors {
    private static final List<Style> STYLES =
            Stream.of(ColorSetting.values()).map(Style::new).toList();

    /** A region's CSS properties, and these. */
    static final List<CssMetaData<? extends Styleable, ?>> CSS = Stream.<CssMetaData<? extends Styleable, ?>>concat(
                    Region.getClassCssMetaData().stream(), STYLES.stream())
            .toList();

    private final Map<ColorSetting, StyleableObjectProperty<@Nullable Color>> properties =
            new EnumMap<>(ColorSetting.class);

    private static final class Style extends CssMetaData<FxViewport, @Nullable Color> {
        final ColorSetting setting;

        Style(ColorSetting setting) {
            super(
                    "-vitrine-" + setting.name().toLowerCase(Locale.ROOT) + "-color",
                    StyleConverter.getColorConverter(),
                    read(setting, RenderSettings.DEFAULT));
            this.setting = setting;
        }

        @Override
        public boolean isSettable(FxViewport viewport) {
            return !getStyleableProperty(viewport).isBound();
        }

        @Override
        public StyleableObjectProperty<@Nullable Color> getStyleableProperty(FxViewport viewport) {
            return viewport.colors.get(setting);
        }
    }

    ViewColors(FxViewport viewport, SceneView view, ViewLinks links) {
        for (Style style : STYLES) {
            ColorSetting setting = style.setting;
            Color initial = read(setting, RenderSettings.DEFAULT);
            var property =
                    new SimpleStyleableObjectProperty<@Nullable Color>(style, viewport, setting.property(), initial);
            properties.put(setting, property);
            links.<@Nullable Color>link(
                    property,
                    () -> read(setting, view.settings()),
                    color -> view.changeSettings(
                            settings -> setting.with(settings, color == null ? null : toRgba(color))),
                    (own, views) -> looksSame(own == null ? initial : own, views));
        }
    }

    StyleableObjectProperty<@Nullable Color> get(ColorSetting setting) {
        return requireNonNull(properties.get(setting));
    }

    private static @Nullable Color read(ColorSetting setting, RenderSettings settings) {
        Rgba color = setting.of(settings);
        return color == null ? null : toColor(color);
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
