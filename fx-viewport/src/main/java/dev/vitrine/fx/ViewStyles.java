package dev.vitrine.fx;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.css.CssMetaData;
import javafx.css.StyleConverter;
import javafx.css.StyleOrigin;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A viewport's CSS properties: one for each setting of its view. */
final class ViewStyles {
    private static final List<Style> STYLES =
            RenderSetting.all().stream().map(Style::new).toList();

    /** A region's CSS properties, and these. */
    static final List<CssMetaData<? extends Styleable, ?>> CSS = Stream.<CssMetaData<? extends Styleable, ?>>concat(
                    Region.getClassCssMetaData().stream(), STYLES.stream())
            .toList();

    private final Map<RenderSetting<?>, StyleableProperty<?>> properties = new HashMap<>();

    ViewStyles(SceneView view, ViewColors colors) {
        for (RenderSetting<?> setting : RenderSetting.all()) {
            properties.put(setting, setting.type() == Rgba.class ? colors.get(setting) : new Styled<>(view, setting));
        }
    }

    @SuppressWarnings("unchecked") // The caller knows the setting's type.
    static <V extends @Nullable Object> CssMetaData<FxViewport, V> metaDataOf(RenderSetting<?> setting) {
        return (CssMetaData<FxViewport, V>) STYLES.get(RenderSetting.all().indexOf(setting));
    }

    private static <T extends @Nullable Object> String text(RenderSetting<T> setting, RenderSettings settings) {
        return setting.format(settings.get(setting));
    }

    @SuppressWarnings("unchecked") // A colour's property takes colours, and any other takes whatever the parser gives.
    private static final class Style extends CssMetaData<FxViewport, @Nullable Object> {
        private final RenderSetting<?> setting;

        Style(RenderSetting<?> setting) {
            super(
                    "-vitrine-" + setting.hyphenatedName()
                            + (setting.type() == Rgba.class && !setting.name().endsWith("Color") ? "-color" : ""),
                    (StyleConverter<?, @Nullable Object>) converter(setting),
                    setting.type() == Rgba.class
                            ? ViewColors.read(setting, RenderSettings.DEFAULT)
                            : text(setting, RenderSettings.DEFAULT));
            this.setting = setting;
        }

        private static StyleConverter<?, ?> converter(RenderSetting<?> setting) {
            if (setting.type() == Rgba.class) {
                return StyleConverter.getColorConverter();
            }
            return Number.class.isAssignableFrom(setting.type())
                    ? StyleConverter.getSizeConverter()
                    : StyleConverter.getStringConverter();
        }

        @Override
        public boolean isSettable(FxViewport viewport) {
            return !(getStyleableProperty(viewport) instanceof Property<?> property && property.isBound());
        }

        @Override
        public StyleableProperty<@Nullable Object> getStyleableProperty(FxViewport viewport) {
            return (StyleableProperty<@Nullable Object>) requireNonNull(viewport.styles.properties.get(setting));
        }
    }

    /** Lets CSS reach a setting that is no property of the viewport. The view holds the value. */
    private static final class Styled<T extends @Nullable Object> implements StyleableProperty<@Nullable Object> {
        private final SceneView view;
        private final RenderSetting<T> setting;
        private @Nullable StyleOrigin origin;

        Styled(SceneView view, RenderSetting<T> setting) {
            this.view = view;
            this.setting = setting;
        }

        @Override
        public void applyStyle(@Nullable StyleOrigin from, @Nullable Object styled) {
            T value;
            try {
                // JavaFX reads the word "none" as null.
                value = setting.parse(styled == null ? "none" : styled.toString());
            } catch (IllegalArgumentException e) {
                System.getLogger(FxViewport.class.getName())
                        .log(
                                System.Logger.Level.WARNING,
                                getCssMetaData().getProperty() + " is ignored: " + e.getMessage());
                return;
            }
            origin = from;
            // JavaFX applies a style again at each change of state, and any change of the settings costs a frame.
            if (!Objects.equals(value, view.settings().get(setting))) {
                view.changeSettings(settings -> settings.with(setting, value));
            }
        }

        @Override
        public Object getValue() {
            return text(setting, view.settings());
        }

        @Override
        public void setValue(@Nullable Object value) {
            applyStyle(StyleOrigin.USER, value);
        }

        @Override
        public @Nullable StyleOrigin getStyleOrigin() {
            return origin;
        }

        @Override
        public CssMetaData<? extends Styleable, @Nullable Object> getCssMetaData() {
            return metaDataOf(setting);
        }
    }
}
