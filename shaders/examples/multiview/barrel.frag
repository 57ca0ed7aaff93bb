#version 450
// Shows the eyes side by side, each squeezed towards its rim, which a headset's lens stretches out again.
#include <vitrine/view.glsl>

uniform sampler2DArray eyes;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 color;

void main() {
    float eye = floor(uv.x * 2.0);
    vec2 shown = vec2(fract(uv.x * 2.0), uv.y) * 2.0 - 1.0;
    // The lens is round: the radius is 1 at the middle of the longer side.
    vec2 size = view.size.xy * vec2(0.5, 1.0);
    float radius = length(shown * size) / max(size.x, size.y);
    vec2 source = shown * (0.85 + 0.25 * radius * radius);
    vec2 inside = clamp((1.0 - abs(source)) * size * 0.5, 0.0, 1.0);
    color = mix(vec4(0.0, 0.0, 0.0, 1.0), textureLod(eyes, vec3(source * 0.5 + 0.5, eye), 0.0), inside.x * inside.y);
}
