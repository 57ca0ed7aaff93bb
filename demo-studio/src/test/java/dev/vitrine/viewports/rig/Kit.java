package dev.vitrine.viewports.rig;

import dev.vitrine.view.Presentation;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The toolkits that each scenario runs in. */
public enum Kit {
    FX,
    SWING;

    /** Tests with this tag run a second time, on JavaFX's OpenGL pipeline. */
    public static final String BOTH_PIPELINES = "both-pipelines";

    public static final String ALL = "dev.vitrine.viewports.rig.Kit#all";
    public static final String WITH_PRESENTATIONS = "dev.vitrine.viewports.rig.Kit#withPresentations";

    /** Swing has no part in the second run. */
    public static Stream<Kit> all() {
        return Boolean.getBoolean("prism.forceGPU") ? Stream.of(FX) : Stream.of(values());
    }

    static Stream<Arguments> withPresentations() {
        return all().flatMap(kit -> Stream.of(Presentation.values()).map(how -> Arguments.of(kit, how)));
    }

    /** Opens a window with its left edge here. */
    public Rig<?> open(int left) {
        return this == FX ? new FxRig(left) : new SwingRig(left);
    }

    /** Opens a window, and waits until its viewport shows the square in this presentation. */
    public Rig<?> showSquare(Presentation presentation) {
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
