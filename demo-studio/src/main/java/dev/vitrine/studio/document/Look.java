package dev.vitrine.studio.document;

import dev.vitrine.render.ToneMapping;
import dev.vitrine.texture.Rgba;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The light of a scene, and what is behind it.
 *
 * @param background {@code null} leaves it to the viewer
 * @param environment a panorama; {@code null} for the built-in studio
 * @param ambient the strength of the environment's light
 */
public record Look(
        @Nullable Rgba background,
        @Nullable Path environment,
        boolean skybox,
        double ambient,
        double exposure,
        ToneMapping toneMapping,
        Sun sun) {
    public static final Look DEFAULT = new Look(null, null, false, 1, 1, ToneMapping.NEUTRAL, Sun.OFF);

    public Look withBackground(@Nullable Rgba next) {
        return new Look(next, environment, skybox, ambient, exposure, toneMapping, sun);
    }

    public Look withEnvironment(@Nullable Path next) {
        return new Look(background, next, skybox, ambient, exposure, toneMapping, sun);
    }

    public Look withSkybox(boolean next) {
        return new Look(background, environment, next, ambient, exposure, toneMapping, sun);
    }

    public Look withAmbient(double next) {
        return new Look(background, environment, skybox, next, exposure, toneMapping, sun);
    }

    public Look withExposure(double next) {
        return new Look(background, environment, skybox, ambient, next, toneMapping, sun);
    }

    public Look withToneMapping(ToneMapping next) {
        return new Look(background, environment, skybox, ambient, exposure, next, sun);
    }

    public Look withSun(Sun next) {
        return new Look(background, environment, skybox, ambient, exposure, toneMapping, next);
    }
}
