package dev.vitrine.view;

import dev.vitrine.texture.TextureData;
import java.util.IntSummaryStatistics;
import java.util.function.IntPredicate;

/** The rectangle around a picture's pixels of some colour; its right and bottom lie just outside. */
record Ink(int left, int top, int right, int bottom, long count) {
    static Ink of(TextureData picture, int argb) {
        return of(picture, pixel -> pixel == argb);
    }

    static Ink of(TextureData picture, IntPredicate wanted) {
        var across = new IntSummaryStatistics();
        var down = new IntSummaryStatistics();
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                if (wanted.test(picture.argb(x, y))) {
                    across.accept(x);
                    down.accept(y);
                }
            }
        }
        return new Ink(across.getMin(), down.getMin(), across.getMax() + 1, down.getMax() + 1, across.getCount());
    }

    boolean shows() {
        return count > 0;
    }

    int width() {
        return right - left;
    }

    int height() {
        return bottom - top;
    }
}
