package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.contract.FailureContract;

class SwingFailureTest extends FailureContract {
    SwingFailureTest() {
        super(new SwingKit());
    }
}
