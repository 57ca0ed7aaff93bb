#version 450
// How open each point is to the light from all around, from the depth near it, at half the output's size.
// Each pixel of a 4 by 4 block turns the spiral of taps its own way, and blur.frag averages the block.
#include "eye.glsl"

uniform sampler2D depth;

layout(location = 0) in vec2 uv;
layout(location = 0) out float open;

const int TAPS = 8;
const float REACH = 56.0;   // in logical pixels

vec3 eyeOf(ivec2 pixel) {
    pixel = clamp(pixel, ivec2(0), textureSize(depth, 0) - 1);
    return eyeAt(vec2(pixel) + 0.5, max(texelFetch(depth, pixel, 0).r, 1e-12));
}

// Of the two neighbours along an axis, the one on the same surface.
vec3 slope(vec3 here, ivec2 pixel, ivec2 step) {
    vec3 ahead = eyeOf(pixel + step) - here;
    vec3 behind = here - eyeOf(pixel - step);
    return behind == vec3(0.0) || (ahead != vec3(0.0) && abs(ahead.z) < abs(behind.z)) ? ahead : behind;
}

void main() {
    ivec2 pixel = min(ivec2(gl_FragCoord.xy) * 2, textureSize(depth, 0) - 1);
    open = 1.0;
    if (texelFetch(depth, pixel, 0).r == 0.0) {
        return;
    }
    vec3 here = eyeOf(pixel);
    float reach = REACH * view.scale;
    float unit = 1.0 / (reach * pixelAt(here));
    vec3 normal = normalize(cross(slope(here, pixel, ivec2(0, 1)) * unit, slope(here, pixel, ivec2(1, 0)) * unit) + 1e-12);
    int cell = (pixel.x >> 1 & 3) | (pixel.y << 1 & 12);
    float closed = 0.0;
    for (int i = 0; i < TAPS; i++) {
        float place = i * 16 + cell + 0.5;
        float angle = i * 2.4 + cell * 2.75;
        vec3 way = (eyeOf(pixel + ivec2(vec2(cos(angle), sin(angle)) * (2.0 + reach * place / (TAPS * 16)))) - here) * unit;
        float away = length(way);
        closed += max(dot(normal, way) / (away + 1e-3) - 0.15, 0.0) * clamp(2.0 - away, 0.0, 1.0);
    }
    open = clamp(1.0 - 1.9 * closed / TAPS, 0.0, 1.0);
}
