package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.contract.SectionAndWalkContract;

class SwingSectionAndWalkTest extends SectionAndWalkContract {
    SwingSectionAndWalkTest() {
        super(new SwingKit());
    }
}
