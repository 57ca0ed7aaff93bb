package dev.vitrine.view;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.StandardView;
import dev.vitrine.view.internal.ViewCore;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the pointer and the keys move a view's camera, and moves that the camera makes smoothly. Any thread may call.
 *
 * <p>By default the left button orbits, or with Shift pans and with Control or Alt looks around; the middle one pans; the right
 * one and the wheel zoom. W, S, A, D, Q and Z fly; F frames; 1 to 6 look from the front, back, left, right, top and
 * bottom; and O switches the projection. With any tool, H hides, I isolates, U shows all and Escape cancels.
 * F4 to F8 and F12 serve {@link ViewDiagnostics}, also while the controls are disabled.
 */
public final class ViewControls {
    private final ViewCore core;

    ViewControls(ViewCore core) {
        this.core = core;
    }

    /** Returns whether input moves the camera. */
    public boolean isEnabled() {
        return core.navigator().isEnabled();
    }

    /**
     * Sets whether input moves the camera; it does by default.
     *
     * @param on {@code false} to leave the camera to the application; tools still get input
     */
    public void setEnabled(boolean on) {
        core.navigator().setEnabled(on);
        core.reports().viewChanged();
    }

    /** Returns whether orbiting, panning and zooming hold the point under the cursor. */
    public boolean orbitsAboutCursor() {
        return core.navigator().followsCursor();
    }

    /**
     * Sets whether orbiting, panning and zooming hold the point under the cursor, the default, or the camera's target.
     *
     * @param on {@code true} for the point under the cursor, {@code false} for the target
     */
    public void setOrbitsAboutCursor(boolean on) {
        core.navigator().setFollowsCursor(on);
    }

    /** Returns whether the camera walks. */
    public boolean isWalking() {
        return core.navigator().walk().isOn();
    }

    /**
     * Sets whether the camera walks, with any tool. It comes down to eye height over the floor beneath it, and looks
     * ahead in perspective. The keys that fly and the wheel then walk, over floors and stairs and not through walls,
     * and every drag of the camera looks around. Metres are converted to the settings' {@code unit}; with none, a
     * length of 1 is a metre.
     *
     * @param on {@code false}, the default, to orbit and fly from where the camera is
     */
    public void setWalking(boolean on) {
        core.navigator().walk().setOn(on);
        core.reports().viewChanged();
    }

    /** Returns how high a walker's eye is over the floor, in metres. */
    public double eyeHeight() {
        return core.navigator().walk().eyeHeight();
    }

    /**
     * Sets how high a walker's eye is over the floor; 1.65 m by default.
     *
     * @param meters the height in metres, whatever the model's unit
     * @throws IllegalArgumentException if it is not from 0.5 to 10
     */
    public void setEyeHeight(double meters) {
        if (!(meters >= 0.5 && meters <= 10)) {
            throw new IllegalArgumentException("An eye height must be from 0.5 to 10 metres, not " + meters + ".");
        }
        core.navigator().walk().setEyeHeight(meters);
    }

    /** Returns a walker's speed in metres a second. */
    public double walkingSpeed() {
        return core.navigator().walk().speed();
    }

    /**
     * Sets a walker's speed; 1.4 m a second by default. With Shift it is four times that.
     *
     * @param metersPerSecond the speed, whatever the model's unit
     * @throws IllegalArgumentException if it is not from 0.01 to 100
     */
    public void setWalkingSpeed(double metersPerSecond) {
        if (!(metersPerSecond >= 0.01 && metersPerSecond <= 100)) {
            throw new IllegalArgumentException(
                    "A walking speed must be from 0.01 to 100 metres a second, not " + metersPerSecond + ".");
        }
        core.navigator().walk().setSpeed(metersPerSecond);
    }

    /**
     * Binds a drag with just these modifiers, or with {@code null} unbinds it. A drag with modifiers that has no binding
     * does what the plain one does. For flying, bind the left button to {@link CameraDrag#LOOK}.
     *
     * @param button the button that is held
     * @param modifiers the keys that are held with it, and no others
     * @param drag what the camera then does, or {@code null}
     */
    public void bindDrag(ViewInput.Button button, Set<ViewInput.Modifier> modifiers, @Nullable CameraDrag drag) {
        core.bindings().bind(requireNonNull(button), modifiers, drag);
    }

    /**
     * Binds a key, or with {@code null} unbinds it. Keys pressed with Control, Alt or Meta are left to the application.
     *
     * @param key a name as in {@link ViewInput.Key}
     * @param command what the key then does, or {@code null}
     */
    public void bindKey(String key, @Nullable ViewCommand command) {
        core.bindings().bind(requireNonNull(key), command);
        core.reports().viewChanged();
    }

    /** Returns a copy of the keys' bindings. */
    public Map<String, ViewCommand> keys() {
        return core.bindings().keys();
    }

    /**
     * Does what a key would, whether or not the controls are enabled. A command to fly makes one step.
     *
     * @param command what to do
     */
    public void perform(ViewCommand command) {
        core.commands().perform(requireNonNull(command));
    }

    /**
     * Moves smoothly, without turning, to where the box fills the picture.
     *
     * @param box a box in the world's space
     */
    public void frame(Bounds3 box) {
        core.transition().frame(box);
    }

    /**
     * Turns smoothly about the target, to look from one side.
     *
     * @param side the side that then faces the viewer
     */
    public void lookFrom(StandardView side) {
        core.transition().lookFrom(side);
    }

    /**
     * Moves smoothly to where another camera is now. Input, or any change to the camera but that of its
     * projection, stops it on the way.
     *
     * @param goal the camera whose place and projection are copied
     */
    public void moveTo(SceneCamera goal) {
        core.transition().start(goal);
    }

    /** Returns how long smooth moves take. */
    public double moveSeconds() {
        return core.transition().seconds();
    }

    /**
     * Sets how long smooth moves take; 0.35 seconds by default. A view that is not on screen makes them at once.
     *
     * @param seconds the duration, or 0 to move at once
     * @throws IllegalArgumentException if it is not from 0 to 3,600
     */
    public void setMoveSeconds(double seconds) {
        if (!(seconds >= 0 && seconds <= 3600)) {
            throw new IllegalArgumentException("A move takes from 0 to 3,600 seconds, not " + seconds + ".");
        }
        core.transition().setSeconds(seconds);
    }
}
