// The camera and settings of the view that is being drawn, bound in every pass.
// Positions in shaders are relative to the camera, with the world's axes, so they stay precise far from the origin.
#ifndef VITRINE_VIEW
#define VITRINE_VIEW

layout(std140) uniform View {
    mat4 viewProjection;        // camera-relative position to clip space; Y is down, depth is 1 near and 0 far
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
    float zUp;                  // 1 if Z is up, 0 if Y is
    float scale;                // pixels for each logical pixel
    float sectionCaps;          // 1 if cuts are closed
    vec4 eye;                   // 0,0,0,1 in perspective; for an orthographic camera, the way back to it, and 0
    vec4 tile;                  // where the output lies in the whole picture, and that one's size; snapshots come in tiles
    vec4 sections[6];           // a camera-relative position is cut away if its product with one is above 0
} view;

bool isOrthographic() {
    return view.eye.w == 0.0;
}

// Returns the unit vector from a camera-relative position towards the viewer.
vec3 towardsEye(vec3 position) {
    return normalize(view.eye.xyz - position * view.eye.w);
}

// Turns a direction of the world so that Y is up.
vec3 upright(vec3 direction) {
    return view.zUp > 0.0 ? vec3(direction.x, direction.z, -direction.y) : direction;
}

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
