// From linear light to what the output holds: tone-mapped, sRGB-encoded and premultiplied.
#ifndef VITRINE_COLOR
#define VITRINE_COLOR
#include <vitrine/view.glsl>

vec3 encodeSrgb(vec3 linear) {
    linear = clamp(linear, 0.0, 1.0);
    // The power as a polynomial in the fourth root: within 1/50 of an 8-bit step, and far cheaper on a software driver.
    vec3 t = sqrt(sqrt(linear));
    vec3 curve = -0.064998 + t * (0.199407 + t * (1.113187 + t * (-0.324159 + t * 0.076563)));
    return mix(curve, 12.92 * linear, lessThanEqual(linear, vec3(0.0031308)));
}

vec3 decodeSrgb(vec3 encoded) {
    return mix(pow((max(encoded, 0.0) + 0.055) / 1.055, vec3(2.4)), encoded / 12.92, lessThanEqual(encoded, vec3(0.04045)));
}

// Khronos PBR Neutral: takes off the 4% that a dielectric reflects, and bends only the highlights.
vec3 neutralTones(vec3 light) {
    const float knee = 0.76;
    const float room = 1.0 - knee;
    float darkest = min(light.r, min(light.g, light.b));
    light -= darkest < 0.08 ? darkest * (1.0 - 6.25 * darkest) : 0.04;
    float brightest = max(max(light.r, light.g), max(light.b, knee));
    float bent = 1.0 - room * room / (brightest - knee + room);
    return mix(vec3(bent), light * (bent / brightest), 1.0 / (1.0 + 0.15 * (brightest - bent)));
}

// Stephen Hill's fit of the ACES curve, with the brightening by 1/0.6 that three.js adds.
vec3 acesTones(vec3 light) {
    vec3 wide = (light / 0.6) * mat3(0.59719, 0.35458, 0.04823, 0.07600, 0.90834, 0.01566, 0.02840, 0.13383, 0.83777);
    vec3 fitted = (wide * (wide + 0.0245786) - 0.000090537) / (wide * (0.983729 * wide + 0.4329510) + 0.238081);
    return fitted * mat3(1.60475, -0.53108, -0.07367, -0.10208, 1.10813, -0.00605, -0.00327, -0.07276, 1.07602);
}

// Set by WorldDraws, so that only one curve is compiled in; at -1 the choice is made for each pixel.
layout(constant_id = 100) const int TONE_MAPPING = -1;

// Set by ForwardRenderer while it draws into the target of linear effects, which is tone-mapped after them.
layout(constant_id = 131) const bool LINEAR_TARGET = false;

// Applies the view's tone mapping to exposed light. The result is linear, from 0 to 1.
vec3 toneMapExposed(vec3 light) {
    int curve = TONE_MAPPING < 0 ? view.toneMapping : TONE_MAPPING;
    if (curve == 0) {
        light = neutralTones(light);
    } else if (curve == 1) {
        light = acesTones(light);
    }
    return clamp(light, 0.0, 1.0);
}

// Applies the view's exposure and tone mapping. The result is linear: from 0 to 1, or for a linear target still light.
vec3 toneMap(vec3 light) {
    light = max(light * view.exposure, 0.0);
    return LINEAR_TARGET ? min(light, 65000.0) : toneMapExposed(light);
}

// Returns what the target holds for a linear colour.
vec3 encodeTarget(vec3 linear) {
    return LINEAR_TARGET ? linear : encodeSrgb(linear);
}

// Returns what the target holds for opaque light.
vec4 display(vec3 light) {
    return vec4(encodeTarget(toneMap(light)), 1.0);
}

#endif
