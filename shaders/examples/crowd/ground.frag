// Paving stones a metre wide, whose joints fade where they would shimmer.
layout(location = 0) in vec2 metres;
layout(location = 0) out vec4 color;

void main() {
    vec2 pixel = fwidth(metres);
    vec2 joint = clamp((0.012 - abs(fract(metres) - 0.5)) / pixel + 0.5, 0.0, 1.0) * min(0.024 / pixel, 1.0);
    color = vec4(vec3(0.66, 0.64, 0.6) * (1.0 - 0.25 * max(joint.x, joint.y)), 1.0);
}
