#version 450
// Tone-maps each sample, then averages. The other way round, one bright sample would fill its pixel.
#include <vitrine/color.glsl>
#include "samples.glsl"

layout(input_attachment_index = 0) uniform INPUT light;
layout(location = 0) out vec4 color;

void main() {
    vec4 sum = vec4(0.0);
    for (int i = 0; i < SAMPLES; i++) {
        // A half float overflows to infinity, which no curve takes.
        vec4 one = min(load(light, i), 6e4);
        sum += one.a < 0.5 ? view.background : vec4(encodeSrgb(one.a < 1.5 ? toneMap(one.rgb) : one.rgb), 1.0);
    }
    color = sum / SAMPLES;
}
