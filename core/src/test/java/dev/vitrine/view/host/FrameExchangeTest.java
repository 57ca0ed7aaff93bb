package dev.vitrine.view.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FrameExchangeTest {
    private record Image(IntBuffer argb, int columns) {}

    private static ByteBuffer filled(int width, int height, int first) {
        ByteBuffer pixels = ByteBuffer.allocate(width * height * 4).order(ByteOrder.LITTLE_ENDIAN);
        pixels.asIntBuffer().put(IntStream.range(first, first + width * height).toArray());
        return pixels;
    }

    private static int[] read(PixelFrame<Image> frame) {
        return IntStream.range(0, frame.width() * frame.height())
                .map(i -> frame.image()
                        .argb()
                        .get(i / frame.width() * frame.image().columns() + i % frame.width()))
                .toArray();
    }

    @Property(tries = 40, seed = "1")
    void givesTheNewestPictureAndNeverWritesOneThatIsShown(@ForAll long seed) {
        var random = new Random(seed);
        var exchange = new FrameExchange<>((argb, columns, rows) -> new Image(IntBuffer.wrap(argb), columns));
        PixelFrame<Image> shown = null;
        int[] expected = null;
        for (int step = 0; step < 30; step++) {
            int[] newest = null;
            for (int offers = random.nextInt(4); offers > 0; offers--) {
                int width = 1 + random.nextInt(140);
                int height = 1 + random.nextInt(70);
                int first = random.nextInt(1 << 30);
                assertThat(exchange.offer(filled(width, height, first), width, height))
                        .isEqualTo(newest == null);
                newest = IntStream.range(first, first + width * height).toArray();
            }
            assertThat(shown == null || Arrays.equals(read(shown), expected))
                    .as("the shown one is whole")
                    .isTrue();
            PixelFrame<Image> next = exchange.take();
            assertThat(next == null).isEqualTo(newest == null);
            if (next != null) {
                assertThat(Arrays.mismatch(read(next), newest)).isEqualTo(-1);
                exchange.recycle(shown);
                shown = next;
                expected = newest;
            }
        }
    }

    @Property(tries = 60, seed = "1")
    void tilesKeepToTheLimitAndShowEachPixelOnceWithItsNeighbours(@ForAll long seed) {
        var random = new Random(seed);
        int longest = 20 + random.nextInt(110);
        int width = 1 + random.nextInt(200);
        int height = 1 + random.nextInt(140);
        var exchange = new FrameExchange<>(
                (argb, columns, rows) -> {
                    assertThat(Math.max(columns, rows)).isLessThanOrEqualTo(longest);
                    return new Image(IntBuffer.wrap(argb), columns);
                },
                longest);
        exchange.offer(filled(width, height, 1), width, height);

        int[] times = new int[width * height];
        int wrong = 0;
        for (PixelTile<Image> tile : exchange.take().tiles()) {
            PixelTile.Span across = tile.across();
            PixelTile.Span down = tile.down();
            int right = across.start() + across.shown(width);
            int bottom = down.start() + down.shown(height);
            if (right == across.start() || bottom == down.start()) {
                continue;
            }
            for (int y = Math.max(0, down.start() - 1); y < Math.min(height, bottom + 1); y++) {
                for (int x = Math.max(0, across.start() - 1); x < Math.min(width, right + 1); x++) {
                    int index = (y - down.origin()) * tile.image().columns() + x - across.origin();
                    wrong += tile.image().argb().get(index) == 1 + y * width + x ? 0 : 1;
                    times[y * width + x] += x >= across.start() && x < right && y >= down.start() && y < bottom ? 1 : 0;
                }
            }
        }
        assertThat(wrong).isZero();
        assertThat(IntStream.of(times).distinct()).containsExactly(1);
    }

    @Test
    void threePicturesGoRoundAtOneSize() {
        var made = new AtomicInteger();
        var exchange = new FrameExchange<>((argb, columns, rows) -> made.incrementAndGet());
        PixelFrame<Integer> shown = null;
        for (int frame = 0; frame < 100; frame++) {
            exchange.offer(filled(90, 50, 0), 90, 50);
            if (frame % 3 == 0) {
                PixelFrame<Integer> next = exchange.take();
                exchange.recycle(shown);
                shown = next;
            }
        }
        assertThat(made).hasValue(3);
    }
}
