package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.contract.ProcessContract;

class SwingProcessTest extends ProcessContract {
    SwingProcessTest() {
        super(new SwingKit());
    }
}
