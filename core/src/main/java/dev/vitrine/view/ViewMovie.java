package dev.vitrine.view;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.Playback;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.internal.movie.AnimatedPng;
import dev.vitrine.view.internal.movie.MovieOutput;
import dev.vitrine.view.internal.movie.MovieRecorder;
import dev.vitrine.view.internal.movie.PictureRow;
import dev.vitrine.view.internal.movie.Take;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A turntable or a clip, to be recorded frame by frame in full detail. Immutable; any thread may call.
 *
 * <p>A recording runs in the background, with the camera and the settings that the view has at its start, so the user can
 * go on looking around. Its future completes where the view's own do. Cancelling the future, or closing the view, stops
 * it at the next frame. A recording that fails or is stopped removes the files that it has written.
 */
public final class ViewMovie {
    private final SceneView view;
    private final @Nullable Playback playback;
    private final double seconds;
    private final int frameRate;
    private final int width;
    private final int height;

    /** Takes a movie's frames, as a video encoder does. */
    public interface FrameWriter {
        /**
         * Takes the next frame, on the recording's own thread.
         *
         * @param index counts from 0
         * @param picture as a {@linkplain SceneView#snapshot snapshot} gives it
         * @throws IOException to fail the recording
         */
        void write(int index, TextureData picture) throws IOException;
    }

    private ViewMovie(
            SceneView view, @Nullable Playback playback, double seconds, int frameRate, int width, int height) {
        this.view = requireNonNull(view);
        this.playback = playback;
        this.seconds = seconds;
        this.frameRate = frameRate;
        this.width = width;
        this.height = height;
    }

    /**
     * Returns one turn about the up axis through the camera's target, at 1280 by 720 pixels and 30 frames a second.
     *
     * @param view the view to record
     * @param seconds how long the turn takes
     * @throws IllegalArgumentException if that is not above 0 and at most 3,600
     */
    public static ViewMovie turntable(SceneView view, double seconds) {
        return new ViewMovie(view, null, requireSeconds(seconds), 30, 1280, 720);
    }

    /**
     * Returns one pass through a clip at its own speed, at 1280 by 720 pixels and 30 frames a second. A recording steps
     * the playback, as all views of its world show, and then puts it back as it was.
     *
     * @param view the view to record
     * @param playback what plays on a model in the view's world
     * @throws IllegalArgumentException if the clip's seconds are not above 0 and at most 3,600
     */
    public static ViewMovie clip(SceneView view, Playback playback) {
        return new ViewMovie(view, playback, requireSeconds(playback.clip().seconds()), 30, 1280, 720);
    }

    private static double requireSeconds(double seconds) {
        if (!(seconds > 0 && seconds <= 3600)) {
            throw new IllegalArgumentException(
                    "A movie must last over 0 and at most 3,600 seconds, not " + seconds + ".");
        }
        return seconds;
    }

    /**
     * Returns a copy with another size.
     *
     * @param newWidth the width in pixels
     * @param newHeight the height in pixels
     * @throws IllegalArgumentException if a side is not from 1 to 16,384
     */
    public ViewMovie withSize(int newWidth, int newHeight) {
        if (Math.min(newWidth, newHeight) < 1 || Math.max(newWidth, newHeight) > 16_384) {
            throw new IllegalArgumentException(
                    "A movie's sides must be from 1 to 16,384 pixels, not " + newWidth + "x" + newHeight + ".");
        }
        return new ViewMovie(view, playback, seconds, frameRate, newWidth, newHeight);
    }

    /**
     * Returns a copy with another frame rate.
     *
     * @param hertz frames a second
     * @throws IllegalArgumentException if it is not from 1 to 240
     */
    public ViewMovie withFrameRate(int hertz) {
        if (hertz < 1 || hertz > 240) {
            throw new IllegalArgumentException("A movie must have from 1 to 240 frames a second, not " + hertz + ".");
        }
        return new ViewMovie(view, playback, seconds, hertz, width, height);
    }

    /** Returns how many frames it has. The last comes one step before the end, so that it loops without a stutter. */
    public int frameCount() {
        return (int) Math.max(1, Math.round(seconds * frameRate));
    }

    /**
     * Records it as {@code frame-00000.png} and so on. It fails if the folder already holds such files.
     *
     * @param folder is made if it is missing
     * @param progress gets rising fractions up to 1; in a viewport, on the UI thread
     */
    public CompletableFuture<Void> savePictures(Path folder, DoubleConsumer progress) {
        requireNonNull(folder);
        return start(() -> new PictureRow(folder), progress);
    }

    /**
     * Records it as one looping, lossless animated PNG.
     *
     * @param file is replaced only once the movie is whole; missing folders are made
     * @param progress gets rising fractions up to 1; in a viewport, on the UI thread
     */
    public CompletableFuture<Void> saveAnimatedPng(Path file, DoubleConsumer progress) {
        requireNonNull(file);
        return start(() -> new AnimatedPng(file, frameCount(), frameRate), progress);
    }

    /**
     * Records it for an encoder of your own.
     *
     * @param writer gets the frames in order; the next is drawn when it returns
     * @param progress gets rising fractions up to 1; in a viewport, on the UI thread
     */
    public CompletableFuture<Void> writeFrames(FrameWriter writer, DoubleConsumer progress) {
        MovieOutput output = writer::write;
        return start(() -> output, progress);
    }

    private CompletableFuture<Void> start(Callable<MovieOutput> output, DoubleConsumer progress) {
        var recorder = new MovieRecorder(view, frameCount(), width, height, requireNonNull(progress));
        double span = (double) frameCount() / frameRate;
        return recorder.start(camera -> playback == null ? Take.turntable(camera) : Take.clip(playback, span), output);
    }
}
