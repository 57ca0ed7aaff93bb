package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.contract.OverlayKeyContract;

class SwingOverlayKeyTest extends OverlayKeyContract {
    SwingOverlayKeyTest() {
        super(new SwingKit());
    }
}
