package dev.vitrine.draw;

/** How a fragment's colour meets the one in the attachment. More may be added. */
public enum BlendRule {
    /** The fragment takes its place. */
    REPLACE,
    /** Over, for a fragment with straight alpha. */
    ALPHA,
    /** Over, for a fragment whose colour is already multiplied by its alpha. */
    PREMULTIPLIED,
    /** The two are added. */
    ADD,
    /** The two are multiplied. */
    MULTIPLY,
    /** Each channel keeps the lesser. */
    MIN,
    /** Each channel keeps the greater. */
    MAX,
    /** The attachment is left as it is. */
    KEEP
}
