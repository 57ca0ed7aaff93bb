package dev.vitrine.studio.fx.view;

import dev.vitrine.render.RenderSettings;
import java.util.Locale;
import java.util.stream.Stream;

/** How much a picture may cost. */
public enum Quality {
    FAST(1, 1, 3),
    BALANCED(4, 0, 1),
    BEST(8, 8, 0);

    private final int samples;
    private final int movingSamples;
    private final double detailError;

    Quality(int samples, int movingSamples, double detailError) {
        this.samples = samples;
        this.movingSamples = movingSamples;
        this.detailError = detailError;
    }

    /** Returns the one that the preferences name, or else the middle one. */
    static Quality of(String word) {
        return Stream.of(values())
                .filter(each -> each.word().equals(word))
                .findFirst()
                .orElse(BALANCED);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    RenderSettings applyTo(RenderSettings settings) {
        return settings.withSamples(samples).withMovingSamples(movingSamples).withDetailError(detailError);
    }
}
