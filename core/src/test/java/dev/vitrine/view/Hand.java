package dev.vitrine.view;

import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewInput.Modifier;
import java.util.Set;

/** Gives a screen the input that a user would. Places are in its pixels. */
record Hand(Screen screen) {
    void click(double x, double y, Modifier... modifiers) {
        press(Button.LEFT, x, y, true, modifiers);
        press(Button.LEFT, x, y, false, modifiers);
    }

    void press(Button button, double x, double y, boolean down, Modifier... modifiers) {
        screen.host.input(new ViewInput.Press(System.nanoTime(), x, y, button, down, Set.of(modifiers)));
    }

    void move(Button held, double x, double y, Modifier... modifiers) {
        screen.host.input(new ViewInput.Move(System.nanoTime(), x, y, held, Set.of(modifiers)));
    }

    /** Drags with the left button, slowly enough for the place where it began to be picked. */
    void drag(double fromX, double fromY, double toX, double toY, Modifier... modifiers) {
        press(Button.LEFT, fromX, fromY, true, modifiers);
        settle();
        move(Button.LEFT, toX, toY, modifiers);
        press(Button.LEFT, toX, toY, false, modifiers);
    }

    /** Returns whether the view took it. */
    boolean type(String key) {
        boolean taken = screen.host.input(new ViewInput.Key(System.nanoTime(), key, true, Set.of()));
        screen.host.input(new ViewInput.Key(System.nanoTime(), key, false, Set.of()));
        return taken;
    }

    /** Waits for the picks so far, and for what they lead to: a click, then a selection, then its listeners. */
    void settle() {
        for (int step = 0; step < 3; step++) {
            screen.view.tools().pick(-1, -1).join();
        }
    }
}
