package dev.vitrine.swing.rig;

import dev.vitrine.testing.rig.Kit;

/** Swing. */
public final class SwingKit implements Kit {
    @Override
    public SwingRig open(int left) {
        return new SwingRig(left);
    }
}
