package dev.vitrine.testing.contract;

import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.rig.Kit;

/** Tests that every viewport must pass. Each toolkit's module runs them through a subclass. */
@NeedsDevice
public abstract class ViewportContract {
    protected final Kit kit;

    protected ViewportContract(Kit kit) {
        this.kit = kit;
    }
}
