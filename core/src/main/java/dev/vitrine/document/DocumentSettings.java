package dev.vitrine.document;

import static java.util.Objects.requireNonNull;

import dev.vitrine.document.internal.state.SettingValues;
import dev.vitrine.document.internal.world.SceneInstance;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.texture.TextureData;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a document is lit, cut and shown. All of it is saved, and wins over a view's own settings; a setting that the
 * document does not have is left to each view. The document's thread may call.
 *
 * <p>Changing the background, the light, the picture or the sections is an edit. The settings of the other {@link
 * RenderSetting.Category categories} are ways of looking: they are not undone, and leave the document unmodified.
 */
public final class DocumentSettings {
    private final SceneInstance scene;
    private final EditRecorder recorder;
    private final Runnable refresh;
    private SettingValues display;

    /** Takes what updates the views and tells the listeners after a change that is no edit. */
    DocumentSettings(SceneInstance scene, EditRecorder recorder, SettingValues display, Runnable refresh) {
        this.scene = scene;
        this.recorder = recorder;
        this.display = display;
        this.refresh = refresh;
    }

    /**
     * Returns whether the document has a value for a setting. It always has one for the skybox, the ambient light, the
     * exposure, the tone mapping, the shading, the edges, the ambient occlusion and the unit.
     *
     * @param setting any of {@link RenderSetting#all}
     */
    public boolean has(RenderSetting<?> setting) {
        return values().has(setting);
    }

    /**
     * Returns a setting's value, or its default if the document has none.
     *
     * @param setting any of {@link RenderSetting#all}
     */
    public <T extends @Nullable Object> T get(RenderSetting<T> setting) {
        return values().get(setting);
    }

    /**
     * Gives the document a value for a setting.
     *
     * @param setting any of {@link RenderSetting#all}
     * @param value its value; {@code null} only where that is the default
     * @throws IllegalArgumentException if the value is out of the setting's range
     */
    public <T extends @Nullable Object> void set(RenderSetting<T> setting, @Nullable T value) {
        Object checked = RenderSettings.DEFAULT.with(setting, value).get(setting);
        change(setting, "", old -> old.with(setting, checked));
    }

    /**
     * Makes a setting as it is in a new document.
     *
     * @param setting any of {@link RenderSetting#all}
     */
    public void reset(RenderSetting<?> setting) {
        change(setting, "Reset ", old -> old.filter(other -> !other.equals(setting))
                .plus(SettingValues.INITIAL.filter(setting::equals)));
    }

    /** Returns the file of the panorama that lights it; empty for the built-in studio. */
    public Optional<Path> environment() {
        return Optional.ofNullable(recorder.state().environment());
    }

    /**
     * Lights it with a panorama.
     *
     * @param file the panorama's file, which a scene file then names
     * @param panorama that file's content, from {@link TextureData#read(Path)}
     * @throws IllegalArgumentException if it holds whole numbers, not light
     */
    public void setEnvironment(Path file, TextureData panorama) {
        Path place = file.toAbsolutePath().normalize();
        scene.put(
                place,
                requireNonNull(RenderSettings.DEFAULT.withEnvironment(panorama).environment()));
        recorder.change("Environment", old -> old.withEnvironment(place));
        // The path may be the same, and the picture new.
        refresh.run();
    }

    /** Lights it with the built-in studio again. */
    public void resetEnvironment() {
        recorder.change("Environment", old -> old.withEnvironment(null));
    }

    /** Returns its sun; {@link Sun#OFF} at first. */
    public Sun sun() {
        return recorder.state().sun();
    }

    /**
     * Changes its sun.
     *
     * @param sun the sun
     */
    public void setSun(Sun sun) {
        requireNonNull(sun);
        recorder.change("Sun", old -> old.withSun(sun));
    }

    /** Returns the planes that cut it. */
    public List<SectionPlane> sections() {
        return recorder.state().sections();
    }

    /**
     * Cuts it.
     *
     * @param planes in place of the present ones
     * @throws IllegalArgumentException if there are more than {@link RenderSettings#maxSections}
     */
    public void setSections(List<SectionPlane> planes) {
        List<SectionPlane> checked = RenderSettings.DEFAULT.withSections(planes).sections();
        recorder.change("Section", old -> old.withSections(checked));
    }

    /**
     * Returns settings that show the document. Its views have them already.
     *
     * @param base the values for what the document leaves to a view
     */
    public RenderSettings applyTo(RenderSettings base) {
        return scene.applyTo(values().applyTo(base));
    }

    SettingValues values() {
        return recorder.state().settings().plus(display);
    }

    private void change(RenderSetting<?> setting, String verb, UnaryOperator<SettingValues> change) {
        if (SettingValues.isEdit(setting)) {
            String words = setting.name().replaceAll("(?=\\p{Upper})", " ");
            recorder.change(
                    verb + Character.toUpperCase(words.charAt(0)) + words.substring(1),
                    old -> old.withSettings(change.apply(old.settings())));
        } else {
            display = change.apply(display);
            refresh.run();
        }
    }
}
