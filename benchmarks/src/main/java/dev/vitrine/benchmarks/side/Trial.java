package dev.vitrine.benchmarks.side;

import java.util.List;

/**
 * How one side is timed.
 *
 * @param frames the frames in one lap of the camera's path
 * @param seconds the least time to warm up for, and then to measure for
 * @param samples the samples for each pixel
 */
public record Trial(int frames, double seconds, int samples) {
    /** Returns the phase of a frame. */
    public double phase(int frame) {
        return (double) (frame % frames) / frames;
    }

    public List<String> toArguments() {
        return List.of(String.valueOf(frames), String.valueOf(seconds), String.valueOf(samples));
    }

    static Trial parse(String[] arguments, int first) {
        return new Trial(
                Integer.parseInt(arguments[first]),
                Double.parseDouble(arguments[first + 1]),
                Integer.parseInt(arguments[first + 2]));
    }
}
