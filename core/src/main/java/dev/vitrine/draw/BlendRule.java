package dev.vitrine.draw;

/** How a fragment's colour meets the one in the attachment. More may be added. */
public enum BlendRule {
    REPLACE,
    /** Over, for a fragment with straight alpha. */
    ALPHA,
    /** Over, for a fragment whose colour is already multiplied by its alpha. */
    PREMULTIPLIED,
    ADD,
    MULTIPLY,
    MIN,
    MAX,
    /** The attachment is left as it is. */
    KEEP
}
