#version 450
// A triangle grown by a radius, with a smooth rim. With corners that coincide it is a line or a disc.
layout(location = 0) flat in vec4 first;
layout(location = 1) flat in vec3 last;
layout(location = 2) flat in vec4 ink;
layout(location = 0) out vec4 color;

// Returns the distance to an edge, and on which side of it this pixel is.
vec2 toEdge(vec2 from, vec2 to) {
    vec2 edge = to - from;
    vec2 here = gl_FragCoord.xy - from;
    float part = clamp(dot(here, edge) / max(dot(edge, edge), 1e-12), 0.0, 1.0);
    return vec2(length(here - part * edge), sign(edge.x * here.y - edge.y * here.x));
}

void main() {
    vec2 a = toEdge(first.xy, first.zw);
    vec2 b = toEdge(first.zw, last.xy);
    vec2 c = toEdge(last.xy, first.xy);
    float outside = min(a.x, min(b.x, c.x)) * (abs(a.y + b.y + c.y) > 2.5 ? -1.0 : 1.0);
    color = vec4(ink.rgb, 1.0) * ink.a * clamp(last.z - outside + 0.5, 0.0, 1.0);
}
