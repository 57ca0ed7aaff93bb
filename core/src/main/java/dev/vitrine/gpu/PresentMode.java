package dev.vitrine.gpu;

/** How frames reach the screen in native presentation. A surface that lacks the one asked for uses {@code FIFO}. */
public enum PresentMode {
    /** At once, which may tear. */
    IMMEDIATE,
    /** The newest frame at each refresh. */
    MAILBOX,
    /** Each frame in turn, one for each refresh. */
    FIFO,
    /** Like {@code FIFO}, but a late frame shows at once. */
    FIFO_RELAXED
}
