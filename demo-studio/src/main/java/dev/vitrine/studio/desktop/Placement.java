package dev.vitrine.studio.desktop;

/** Where a window goes, and the size of its content, in the toolkit's units. */
public record Placement(Style style, int x, int y, int width, int height) {
    /** How the window is framed. */
    public enum Style {
        /** In the middle of the screen, whatever x and y are. */
        CENTRED,
        PLACED,
        UNDECORATED,
        FULLSCREEN
    }
}
