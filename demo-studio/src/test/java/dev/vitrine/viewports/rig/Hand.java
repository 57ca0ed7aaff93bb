package dev.vitrine.viewports.rig;

import dev.vitrine.view.ViewInput.Button;
import java.awt.Point;
import java.awt.event.InputEvent;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.testfx.api.FxRobot;
import org.testfx.robot.BaseRobot;

/** Real input, at places on the screen. */
public interface Hand {
    void move(Point to);

    void button(Button button, boolean down);

    /** Turns the wheel a notch away from the user. */
    void wheel();

    void key(KeyCode key, boolean down);

    default void click(Point at) {
        move(at);
        button(Button.LEFT, true);
        button(Button.LEFT, false);
    }

    default void type(KeyCode key) {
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
        public void key(KeyCode key, boolean down) {
            if (down) {
                Shot.ROBOT.keyPress(key.getCode());
            } else {
                Shot.ROBOT.keyRelease(key.getCode());
            }
        }
    }

    /** TestFX's robot. */
    final class TestFx implements Hand {
        private final FxRobot robot = new FxRobot();
        private final BaseRobot base = robot.robotContext().getBaseRobot();

        @Override
        public void move(Point to) {
            base.moveMouse(new javafx.geometry.Point2D(to.x, to.y));
        }

        @Override
        public void button(Button button, boolean down) {
            MouseButton which = button == Button.LEFT
                    ? MouseButton.PRIMARY
                    : button == Button.MIDDLE ? MouseButton.MIDDLE : MouseButton.SECONDARY;
            if (down) {
                robot.press(which);
            } else {
                robot.release(which);
            }
        }

        @Override
        public void wheel() {
            robot.scroll(VerticalDirection.UP);
        }

        @Override
        public void key(KeyCode key, boolean down) {
            if (down) {
                robot.press(key);
            } else {
                robot.release(key);
            }
        }
    }
}
