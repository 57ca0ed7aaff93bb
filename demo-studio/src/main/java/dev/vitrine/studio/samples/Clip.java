package dev.vitrine.studio.samples;

import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** An animation, sampled at {@code steps + 1} even times. Its motions take the phase, from 0 to 1. */
record Clip(String name, double seconds, int steps, List<Turn> turns, List<Move> moves) {
    record Turn(Part part, DoubleFunction<Quaterniond> rotation) {}

    record Move(Part part, DoubleFunction<Vector3d> position) {}
}
