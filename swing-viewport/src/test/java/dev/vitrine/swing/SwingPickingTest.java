package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.contract.PickingContract;

class SwingPickingTest extends PickingContract {
    SwingPickingTest() {
        super(new SwingKit());
    }
}
