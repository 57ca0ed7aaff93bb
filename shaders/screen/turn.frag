#version 450
// Turns the picture clockwise by quarters, for a display that is itself turned.

uniform sampler2D picture;

layout(push_constant) uniform Turn {
    int quarters;
    int swapRedAndBlue;
};

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 outputColor;

void main() {
    vec2 from = uv;
    for (int i = 0; i < quarters; i++) {
        from = vec2(from.y, 1.0 - from.x);
    }
    vec4 color = textureLod(picture, from, 0.0);
    outputColor = swapRedAndBlue == 0 ? color : color.bgra;
}
