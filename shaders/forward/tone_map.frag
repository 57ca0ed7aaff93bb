#version 450
// Turns the light that linear effects leave into display values, over the background.
#include <vitrine/color.glsl>

layout(input_attachment_index = 0) uniform subpassInput light;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 outputColor;

void main() {
    vec4 exposed = max(subpassLoad(light), 0.0);
    // A glow over the background has light and no alpha, so it covers as much as it is bright.
    float cover = min(max(max(exposed.r, exposed.g), max(exposed.b, exposed.a)), 1.0);
    vec4 behind = view.background;
    if (cover < 1e-5) {
        outputColor = behind;
        return;
    }
    float alpha = cover + (1.0 - cover) * behind.a;
    vec3 linear = toneMapExposed(exposed.rgb / cover) * cover + decodeSrgb(behind.rgb / max(behind.a, 1e-4)) * behind.a * (1.0 - cover);
    outputColor = vec4(encodeSrgb(linear / alpha), 1.0) * (round(alpha * 255.0) / 255.0);
}
