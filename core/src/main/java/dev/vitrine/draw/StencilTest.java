package dev.vitrine.draw;

/**
 * The stencil test of one face.
 *
 * @param reference from 0 to 255
 * @param onPass what happens when both the stencil and the depth test pass
 * @param onFail what happens when the stencil test fails
 * @param onDepthFail what happens when only the depth test fails
 */
public record StencilTest(Compare compare, int reference, Action onPass, Action onFail, Action onDepthFail) {
    /** What becomes of the stored value. */
    public enum Action {
        /** It stays. */
        KEEP,
        /** It becomes 0. */
        ZERO,
        /** It becomes the reference. */
        REPLACE,
        /** It grows by one, up to 255. */
        INCREMENT,
        /** It shrinks by one, down to 0. */
        DECREMENT,
        /** Its bits are flipped. */
        INVERT,
        /** It grows by one, and 255 becomes 0. */
        INCREMENT_WRAP,
        /** It shrinks by one, and 0 becomes 255. */
        DECREMENT_WRAP
    }

    /** Stores the reference wherever something is drawn. */
    public static StencilTest mark(int reference) {
        return new StencilTest(Compare.ALWAYS, reference, Action.REPLACE, Action.KEEP, Action.KEEP);
    }

    /** Draws only where the reference passes against the stored value, and changes nothing. */
    public static StencilTest where(Compare compare, int reference) {
        return new StencilTest(compare, reference, Action.KEEP, Action.KEEP, Action.KEEP);
    }
}
