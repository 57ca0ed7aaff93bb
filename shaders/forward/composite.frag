#version 450
// Lays the transparent layers over the opaque picture, in linear light.
#include <vitrine/color.glsl>

layout(input_attachment_index = 0) uniform subpassInput opaque;
layout(input_attachment_index = 1) uniform subpassInput weightedColor;
layout(input_attachment_index = 2) uniform subpassInput transmittance;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 outputColor;

void main() {
    vec4 behind = subpassLoad(opaque);
    vec4 layers = subpassLoad(weightedColor);
    float through = subpassLoad(transmittance).r;
    if (through >= 1.0 || layers.a <= 0.0) {
        outputColor = behind;
        return;
    }
    float alpha = 1.0 - through + through * behind.a;
    vec3 front = min(layers.rgb, 65504.0) / min(layers.a, 65504.0) * (1.0 - through);
    if (LINEAR_TARGET) {
        outputColor = vec4(front + behind.rgb * through, alpha);
        return;
    }
    vec3 linear = front + decodeSrgb(behind.rgb / max(behind.a, 1e-4)) * behind.a * through;
    // Premultiplied by the alpha that is stored, so that dividing by it gives the colour back.
    outputColor = vec4(encodeSrgb(linear / alpha), 1.0) * (round(alpha * 255.0) / 255.0);
}
