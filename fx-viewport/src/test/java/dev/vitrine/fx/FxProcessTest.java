package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.testing.contract.ProcessContract;

class FxProcessTest extends ProcessContract {
    FxProcessTest() {
        super(new FxKit());
    }

    /** JavaFX itself throws if it paints or picks once its own shutdown hook has run. */
    @Override
    protected String troubleAfterSystemExit() {
        return "at dev.vitrine";
    }
}
