package dev.vitrine.fx.rig;

import dev.vitrine.testing.rig.Kit;
import java.util.Optional;
import javafx.application.Platform;

/** JavaFX. */
public final class FxKit implements Kit {
    @Override
    public FxRig open(int left) {
        return new FxRig(left);
    }

    @Override
    public Optional<Runnable> exit() {
        return Optional.of(Platform::exit);
    }

    @Override
    public void exitWithLastWindow() {
        Platform.setImplicitExit(true);
    }
}
