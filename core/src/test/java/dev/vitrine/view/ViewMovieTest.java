package dev.vitrine.view;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.AnimationTrack;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small cube at X = 1, seen from +Z with 10 pixels to a unit. */
@NeedsDevice
class ViewMovieTest {
    private final Reviewer user = new Reviewer();
    private final SceneNode cube = user.box(0.9, -0.1, -0.1, 1.1, 0.1, 0.1);
    private final ViewMovie turntable =
            ViewMovie.turntable(user.view, 2).withFrameRate(2).withSize(40, 40);

    @TempDir
    Path folder;

    @BeforeEach
    void aim() {
        user.view
                .camera()
                .setOrthographic(true)
                .setFieldOfView(2 * Math.atan(0.2))
                .lookAt(new Vector3d(0, 0, 10), new Vector3d());
    }

    @AfterEach
    void close() {
        user.close();
    }

    private static double middle(TextureData picture) {
        return IntStream.range(0, 40)
                        .filter(x -> picture.argb(x, 20) == -1)
                        .average()
                        .orElseThrow()
                + 0.5;
    }

    @Test
    void aTurntableGoesRoundOnceAndLeavesTheViewsCameraAlone() throws IOException {
        cube.setPosition(1, 0, 0.5);
        List<Double> progress = new CopyOnWriteArrayList<>();
        turntable.savePictures(folder, progress::add).join();

        List<Double> places = new ArrayList<>();
        for (int index = 0; index < 4; index++) {
            places.add(middle(TextureData.read(folder.resolve("frame-0000" + index + ".png"))));
        }
        assertThat(places).containsExactly(30.0, 25.0, 10.0, 15.0);
        assertThat(progress).containsExactly(0.25, 0.5, 0.75, 1.0);
        assertThat(user.eye()).isEqualTo(new Vector3d(0, 0, 10));

        assertThatThrownBy(turntable.savePictures(folder, progress::add)::join)
                .hasCauseInstanceOf(FileAlreadyExistsException.class);
        assertThat(folder.toFile().list()).hasSize(4);
    }

    @Test
    void aClipIsSteppedAndPutBackEvenIfTheWriterFails() {
        var clip = new AnimationClip(
                "slide",
                List.of(new AnimationTrack(
                        cube,
                        AnimationTrack.Channel.POSITION,
                        AnimationTrack.Interpolation.LINEAR,
                        new float[] {0, 1},
                        new float[] {-1, 0, 0, 1, 0, 0})));
        Playback playback = new Model(cube, List.of(clip)).play(clip).seek(0.3);
        ViewMovie movie = ViewMovie.clip(user.view, playback).withFrameRate(4).withSize(40, 40);
        List<Double> places = new CopyOnWriteArrayList<>();
        movie.writeFrames((index, picture) -> places.add(middle(picture)), done -> {})
                .join();
        assertThat(places).containsExactly(10.0, 15.0, 20.0, 25.0);

        var full = new IOException("The disk is full.");
        assertThatThrownBy(movie.writeFrames(
                        (index, picture) -> {
                            throw full;
                        },
                        done -> {})::join)
                .hasCause(full);
        assertThat(playback.time()).isEqualTo(0.3);
        assertThat(playback.isRunning()).isTrue();
    }

    @Test
    void anAnimatedPngHasItsFramesInSequence() throws IOException {
        Path file = folder.resolve("new/turn.png");
        turntable.saveAnimatedPng(file, done -> {}).join();

        assertThat(middle(TextureData.read(file))).isEqualTo(30);
        ByteBuffer png = ByteBuffer.wrap(Files.readAllBytes(file));
        List<String> chunks = new ArrayList<>();
        for (int at = 8; at < png.limit(); at += png.getInt(at) + 12) {
            String type = new String(png.array(), at + 4, 4, US_ASCII);
            chunks.add((type.startsWith("I") ? type : type + png.getInt(at + 8))
                    + (type.equals("fcTL") ? ":" + png.getShort(at + 28) + "/" + png.getShort(at + 30) : ""));
        }
        assertThat(String.join(" ", chunks))
                .isEqualTo("IHDR acTL4 fcTL0:1/2 IDAT fcTL1:1/2 fdAT2 fcTL3:1/2 fdAT4 fcTL5:1/2 fdAT6 IEND");
    }

    @Test
    void cancellingLeavesWhatWasThereAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("turn.png"), "kept");
        for (boolean row : new boolean[] {true, false}) {
            var started = new CompletableFuture<CompletableFuture<Void>>();
            List<Double> progress = new CopyOnWriteArrayList<>();
            DoubleConsumer cancel = done -> {
                progress.add(done);
                started.join().cancel(false);
            };
            started.complete(row ? turntable.savePictures(folder, cancel) : turntable.saveAnimatedPng(file, cancel));
            Screen.await("the recording to end", () -> Screen.threads("vitrine-movie") == 0);
            assertThat(progress).containsExactly(0.25);
            assertThat(folder.toFile().list()).containsExactly("turn.png");
            assertThat(file).hasContent("kept");
        }
    }

    @Test
    void theFirstFrameIsTheViewsSnapshotWithItsText() {
        TextureData bare = user.look();
        user.view.labels().add("bolt", cube).setOffset(-40, 30).setSize(20).setColors(Rgba.BLACK, Rgba.hex("#ff00ff"));
        user.view.labels().addNote("Draft", ViewLabel.Corner.BOTTOM_LEFT);
        user.view.labels().add("hidden", new Vector3d()).setVisible(false);
        List<TextureData> frames = new CopyOnWriteArrayList<>();
        ViewMovie.turntable(user.view, 0.01)
                .withSize(400, 400)
                .writeFrames((index, picture) -> frames.add(picture), done -> {})
                .join();
        assertThat(frames.get(0).pixels()).isEqualTo(user.look().pixels()).isNotEqualTo(bare.pixels());
    }

    @Test
    void badNumbersAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ViewMovie.turntable(user.view, Double.NaN))
                .withMessageContaining("NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> turntable.withSize(0, 7))
                .withMessageContaining("0x7");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> turntable.withFrameRate(999))
                .withMessageContaining("999");
    }
}
