package dev.vitrine.testing.rig;

import dev.vitrine.view.ViewInput.Button;
import java.awt.Point;
import java.awt.event.InputEvent;

/** Real input, at places on the screen. */
public interface Hand {
    void move(Point to);

    void button(Button button, boolean down);

    /** Turns the wheel a notch away from the user. */
    void wheel();

    void key(Key key, boolean down);

    default void click(Point at) {
        move(at);
        button(Button.LEFT, true);
        button(Button.LEFT, false);
    }

    default void type(Key key) {
        key(key, true);
        key(key, false);
    }

    default void drag(Button button, Point from, int right, int down) {
        move(from);
        button(button, true);
        move(new Point(from.x + right / 2, from.y + down / 2));
        move(new Point(from.x + right, from.y + down));
        button(button, false);
    }

    /** AWT's robot. */
    final class Awt implements Hand {
        @Override
        public void move(Point to) {
            Shot.ROBOT.mouseMove(to.x, to.y);
        }

        @Override
        public void button(Button button, boolean down) {
            int mask = InputEvent.getMaskForButton(button == Button.LEFT ? 1 : button == Button.MIDDLE ? 2 : 3);
            if (down) {
                Shot.ROBOT.mousePress(mask);
            } else {
                Shot.ROBOT.mouseRelease(mask);
            }
        }

        @Override
        public void wheel() {
            Shot.ROBOT.mouseWheel(-1);
        }

        @Override
        public void key(Key key, boolean down) {
            if (down) {
                Shot.ROBOT.keyPress(key.awtCode);
            } else {
                Shot.ROBOT.keyRelease(key.awtCode);
            }
        }
    }
}
