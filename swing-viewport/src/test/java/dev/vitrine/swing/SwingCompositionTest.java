package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.contract.CompositionContract;

class SwingCompositionTest extends CompositionContract {
    SwingCompositionTest() {
        super(new SwingKit());
    }
}
