// The camera and settings of the view that is being drawn, bound in every pass.
// Positions in shaders are relative to the camera, with the world's axes, so they stay precise far from the origin.
#ifndef VITRINE_VIEW
#define VITRINE_VIEW

layout(std140) uniform View {
    mat4 viewProjection;        // camera-relative position to clip space; Y is down, depth is 1 near and 0 at infinity
    mat4 inverseViewProjection;
    mat4 projection;            // eye space (X right, Y up, looking along -Z) to clip space
    mat4 rotation;              // camera-relative position to eye space
    vec4 position;              // the camera's place in the world, and what a float lost of it
    vec4 positionRest;
    vec4 size;                  // the output's width and height in pixels, and their reciprocals
    vec4 background;            // as the output holds it
    vec4 modelColor;            // linear; alpha is below 0 if there is none
    float exposure;
    float ambient;              // the strength of the light from all around
    float near;
    int toneMapping;            // 0 neutral, 1 ACES, 2 linear
    float detail;               // by how many pixels a level of detail may stray; 0 for full detail
} view;

// Makes a place in the world, given as a float and what that lost, relative to the camera.
vec3 fromCamera(vec3 position, vec3 rest) {
    precise vec3 coarse = position - view.position.xyz;
    precise vec3 fine = rest - view.positionRest.xyz;
    return coarse + fine;
}

// Returns the camera-relative position at a depth above 0; uv is 0,0 at the top left.
vec3 positionAt(vec2 uv, float depth) {
    vec4 position = view.inverseViewProjection * vec4(uv * 2.0 - 1.0, depth, 1.0);
    return position.xyz / position.w;
}

#endif
