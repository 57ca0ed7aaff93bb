package dev.vitrine.draw.internal.tree;

import dev.vitrine.draw.RawContext;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a node draws or dispatches.
 *
 * @param subject the buffer of an indirect action, the image to dispatch over, or a {@link Raw}
 * @param x a draw's vertices, indices or commands, or a dispatch's invocations
 * @param y a draw's instances, or a dispatch's invocations
 */
public record Action(
        Kind kind, @Nullable Object subject, int x, int y, int z, int first, int baseVertex, int firstInstance) {
    /** Which Vulkan command it becomes. */
    public enum Kind {
        DRAW,
        DRAW_INDEXED,
        DRAW_INDIRECT,
        DRAW_INDEXED_INDIRECT,
        DISPATCH,
        DISPATCH_OVER,
        DISPATCH_INDIRECT,
        RAW;

        public boolean draws() {
            return compareTo(DISPATCH) < 0;
        }

        public boolean drawsDirectly() {
            return this == DRAW || this == DRAW_INDEXED;
        }

        public boolean isIndexed() {
            return this == DRAW_INDEXED || this == DRAW_INDEXED_INDIRECT;
        }

        /** Returns the size of one indirect command, or 0. */
        public int commandBytes() {
            return switch (this) {
                case DRAW_INDIRECT -> 16;
                case DRAW_INDEXED_INDIRECT -> 20;
                case DISPATCH_INDIRECT -> 12;
                default -> 0;
            };
        }
    }

    /** The user's recording. */
    public record Raw(Consumer<RawContext> recorder) {}

    public Action {
        if ((x | y | z | first | firstInstance) < 0) {
            throw new IllegalArgumentException("A draw or dispatch cannot count or start at "
                    + IntStream.of(x, y, z, first, firstInstance).min().orElseThrow() + ".");
        }
    }

    public static Action of(Kind kind, @Nullable Object subject) {
        return new Action(kind, subject, 1, 1, 1, 0, 0, 0);
    }

    public Action withSize(int newX, int newY, int newZ) {
        return new Action(kind, subject, newX, newY, newZ, first, baseVertex, firstInstance);
    }

    public Action withStart(int newFirst, int newBaseVertex, int newFirstInstance) {
        return new Action(kind, subject, x, y, z, newFirst, newBaseVertex, newFirstInstance);
    }

    public boolean isEmpty() {
        return x == 0 || y == 0 || z == 0;
    }
}
