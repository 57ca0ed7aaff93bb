package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.testing.contract.CameraInputContract;

class FxCameraInputTest extends CameraInputContract {
    FxCameraInputTest() {
        super(new FxKit());
    }
}
