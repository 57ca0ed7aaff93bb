#version 450
// Amber, which shows on light and on dark backgrounds.

layout(location = 0) out vec4 outputColor;

void main() {
    outputColor = vec4(1.0, 0.62, 0.1, 1.0);
}
