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
        KEEP,
        ZERO,
        REPLACE,
        INCREMENT,
        DECREMENT,
        INVERT,
        INCREMENT_WRAP,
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
