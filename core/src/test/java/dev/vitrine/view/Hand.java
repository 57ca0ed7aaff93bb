package dev.vitrine.view;

import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewInput.Modifier;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Gives a screen the input that a user would. Places are in its pixels. */
record Hand(Screen screen) {
    void click(double x, double y, Modifier... modifiers) {
        press(Button.LEFT, x, y, true, modifiers);
        press(Button.LEFT, x, y, false, modifiers);
    }

    void press(Button button, double x, double y, boolean down, Modifier... modifiers) {
        give(new ViewInput.Press(System.nanoTime(), x, y, button, down, Set.of(modifiers)));
    }

    void move(Button held, double x, double y, Modifier... modifiers) {
        give(new ViewInput.Move(System.nanoTime(), x, y, held, Set.of(modifiers)));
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
        boolean taken = give(new ViewInput.Key(System.nanoTime(), key, true, Set.of()));
        give(new ViewInput.Key(System.nanoTime(), key, false, Set.of()));
        return taken;
    }

    /** Gives input on the UI thread, as a toolkit does, and returns whether the view took it. */
    boolean give(ViewInput input) {
        return CompletableFuture.supplyAsync(() -> screen.host.input(input), screen.ui)
                .join();
    }

    /** Waits for all that input has led to, and for the pick that the camera makes by itself. */
    void settle() {
        screen.view.tools().feed().join();
        screen.view.tools().pick(-1, -1).join();
    }
}
