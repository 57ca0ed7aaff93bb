package dev.vitrine.document.internal.state;

import dev.vitrine.texture.Rgba;

/** A light's colour, and its intensity: in lux for a directional one, and else in candela. */
public record LightOverride(Rgba color, double intensity) {}
