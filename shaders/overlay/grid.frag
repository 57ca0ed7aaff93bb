#version 450
// Lines at every cell and every tenth, which fade where they crowd; and the world's two level axes in their colours.
#include "grid.glsl"

layout(location = 0) in vec2 across;
layout(location = 0) out vec4 outputColor;

vec2 cover(vec2 away, vec2 pixel) {
    return clamp(0.5 + 0.5 * view.scale - abs(away) / pixel, 0.0, 1.0);
}

float lines(vec2 at, vec2 pixel) {
    vec2 each = cover(fract(at + 0.5) - 0.5, pixel) * smoothstep(3.0, 120.0, 1.0 / (pixel * view.scale) + 30.0)
            * smoothstep(2.0, 12.0, 1.0 / (pixel * view.scale));
    return max(each.x, each.y);
}

void main() {
    vec2 at = across * grid.cells;
    vec2 pixel = max(sqrt(dFdx(at) * dFdx(at) + dFdy(at) * dFdy(at)), 1e-9);
    float strength = max(lines(at + grid.phase, pixel), lines((at + grid.phase) * 0.1, pixel * 0.1));
    vec2 axes = cover(at + grid.place, pixel * 1.3);
    vec3 other = view.zUp > 0.0 ? vec3(0.42, 0.75, 0.30) : vec3(0.30, 0.55, 0.95);
    vec3 color = mix(mix(encodeSrgb(grid.color.rgb), other, axes.x), vec3(0.90, 0.33, 0.33), axes.y);
    float alpha = max(strength, max(axes.x, axes.y)) * grid.color.a * (1.0 - smoothstep(0.15, 1.0, length(across)));
    outputColor = vec4(LINEAR_TARGET ? decodeSrgb(color) : color, 1.0) * alpha;
}
