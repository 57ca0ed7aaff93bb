#version 450
// A line around the selected objects, hidden parts included.
#include "ink.glsl"

uniform sampler2D selected;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 outputColor;

float at(float x, float y) {
    return textureLod(selected, uv + vec2(x, y) * view.size.zw, 0.0).r;
}

void main() {
    // Each of the four blends four pixels, and together they are a pinwheel about this one.
    float near = 0.5 * view.scale;
    float far = 1.5 * view.scale;
    float around = at(far, near) + at(-near, far) + at(-far, -near) + at(near, -far);
    outputColor = inked(min(around * 1.5, 1.0) * (1.0 - at(0.0, 0.0)));
}
