package dev.vitrine.render;

/** How light is brought into the range of a screen. Each gives what three.js gives for the same name. More may be added. */
public enum ToneMapping {
    /** Khronos PBR Neutral: colours stay as they are, and only highlights are compressed. */
    NEUTRAL,
    /** The filmic curve of ACES. */
    ACES,
    /** None: what is brighter than white is cut off. */
    LINEAR
}
