package dev.vitrine.swing;

import java.util.EventListener;

/** Hears of clicks in a {@link SwingViewport}, on the event dispatch thread. */
@FunctionalInterface
public interface SwingPickListener extends EventListener {
    /** Any button has gone down and up in one place, and the viewport's tool has acted on it. */
    void pickClicked(SwingPickEvent event);
}
