#version 450
// For the near objects of one batch: leaves out the clusters that are out of view or face away, and chooses the level
// of detail of the others. All levels of a cluster have the same border, so neighbours always meet.
// The command that gathered the near objects, the clusters of each, and whether back faces are left out.
#define STAGE_CONSTANTS uint gathering; uint count; uint oneSided;
#include "culling.glsl"

struct Cluster {
    vec3 center;
    float spread;       // the sine of the widest angle between a triangle's normal and the axis; 2 if that is blunt
    vec3 halfSize;
    vec3 axis;
    vec4 errors;
    uvec4 firstIndices;
    uvec4 indexCounts;
};

layout(std430) readonly buffer Clusters {
    Cluster clusters[];
};

layout(std430) readonly buffer Instances {
    mat3x4 instances[];
};

layout(std430) buffer Commands {
    Command commands[];
};

bool facesAway(Cluster cluster, mat3x4 placement) {
    if (determinant(mat3(placement)) == 0.0) {
        // It is scaled flat, and has no inverse.
        return false;
    }
    // In the geometry's own space, where no scale bends the normals.
    vec3 camera = (view.eye.xyz - vec3(placement[0].w, placement[1].w, placement[2].w) * view.eye.w) * inverse(mat3(placement));
    vec3 sight = cluster.center * view.eye.w - camera;
    return dot(sight, cluster.axis) > cluster.spread * length(sight) + (1.0 + cluster.spread) * length(cluster.halfSize) * view.eye.w;
}

void main() {
    uint index = invocationIndex();
    if (index / count >= commands[gathering].instanceCount) {
        return;
    }
    uint instance = commands[gathering].firstInstance + index / count;
    mat3x4 placement = instances[instance];
    Cluster cluster = clusters[index % count];
    vec3 center = vec4(cluster.center, 1.0) * placement;
    if (isOutOfView(center, mat3(placement), cluster.halfSize) || (oneSided != 0u && margin == 0.0 && facesAway(cluster, placement))) {
        return;
    }
    float allowed = allowedError(center, mat3(placement), cluster.halfSize);
    int level = cluster.errors[3] < allowed ? 3 : cluster.errors[2] < allowed ? 2 : cluster.errors[1] < allowed ? 1 : 0;
    commands[gathering + 1u + index] = Command(
            cluster.indexCounts[level], 1u, commands[gathering].firstIndex + cluster.firstIndices[level], commands[gathering].baseVertex, instance);
}
