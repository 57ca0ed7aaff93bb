package dev.vitrine.fx.rig;

import dev.vitrine.testing.rig.Hand;
import dev.vitrine.testing.rig.Key;
import dev.vitrine.view.ViewInput.Button;
import java.awt.Point;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.testfx.api.FxRobot;
import org.testfx.robot.BaseRobot;

/** TestFX's robot. */
final class FxHand implements Hand {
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
    public void key(Key key, boolean down) {
        if (down) {
            robot.press(KeyCode.valueOf(key.name()));
        } else {
            robot.release(KeyCode.valueOf(key.name()));
        }
    }
}
