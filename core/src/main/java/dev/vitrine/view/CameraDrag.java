package dev.vitrine.view;

/** What dragging does to the camera. More may be added. */
public enum CameraDrag {
    ORBIT,
    PAN,
    ZOOM,
    /** Turns the camera where it stands. */
    LOOK
}
