package dev.vitrine.studio.document;

import dev.vitrine.texture.Rgba;

/** A light's colour, and its intensity: in lux for a directional one, and else in candela. */
public record Lamp(Rgba color, double intensity) {}
