package dev.vitrine.view;

/** What dragging does to the camera. More may be added. */
public enum CameraDrag {
    /** Turns the camera about a point. */
    ORBIT,
    /** Moves it across its line of sight. */
    PAN,
    /** Moves it nearer or further. */
    ZOOM,
    /** Turns the camera where it stands. */
    LOOK
}
