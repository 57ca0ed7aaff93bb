package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.contract.CameraInputContract;

class SwingCameraInputTest extends CameraInputContract {
    SwingCameraInputTest() {
        super(new SwingKit());
    }
}
