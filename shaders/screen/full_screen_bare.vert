// full_screen.vert for a fragment shader that takes no uv: an output that nothing reads draws a validation warning.

void main() {
    gl_Position = vec4(vec2(gl_VertexIndex & 2, gl_VertexIndex << 1 & 2) * 2.0 - 1.0, 0.0, 1.0);
}
