package dev.vitrine.viewports;

import dev.vitrine.view.Presentation;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The toolkits that each scenario runs in. */
enum Kit {
    FX,
    SWING;

    /** Tests with this tag run a second time, on JavaFX's OpenGL pipeline. */
    static final String BOTH_PIPELINES = "both-pipelines";

    static final String ALL = "dev.vitrine.viewports.Kit#all";
    static final String WITH_PRESENTATIONS = "dev.vitrine.viewports.Kit#withPresentations";

    /** Swing has no part in the second run. */
    static Stream<Kit> all() {
        return Boolean.getBoolean("prism.forceGPU") ? Stream.of(FX) : Stream.of(values());
    }

    static Stream<Arguments> withPresentations() {
        return all().flatMap(kit -> Stream.of(Presentation.values()).map(how -> Arguments.of(kit, how)));
    }

    /** Opens a window with its left edge here. */
    Rig<?> open(int left) {
        return this == FX ? new FxRig(left) : new SwingRig(left);
    }

    /** Opens a window, and waits until its viewport shows the square in this presentation. */
    Rig<?> showSquare(Presentation presentation) {
        Rig<?> rig = open(Rig.LEFT);
        try {
            rig.port().addSquare();
            rig.port().present(presentation);
            rig.awaitSquare();
            return rig;
        } catch (RuntimeException | Error e) {
            rig.close();
            throw e;
        }
    }
}
