# shellcheck shell=sh
# The device and window tests, on conda-forge's lavapipe, validation layer and loader.

mesa=${cache:?}/mesa

install_mesa() { conda_install "$mesa" 'mesa-lavapipe>=26.2' 'vulkan-validation-layers>=1.4.341' libvulkan-loader; }

describe_mesa() {
    echo "Mesa $(conda_version "$mesa" mesa-lavapipe), validation layer $(conda_version "$mesa" vulkan-validation-layers)"
}

# test_mesa [MAVEN ARGUMENT...]
test_mesa() {
    unset VK_DRIVER_FILES VK_ADD_DRIVER_FILES VK_ADD_LAYER_PATH VK_LOADER_DRIVERS_SELECT VK_LOADER_DRIVERS_DISABLE
    export VK_ICD_FILENAMES="$mesa/share/vulkan/icd.d/lvp_icd.x86_64.json:${swiftshader:?}"
    export VK_LAYER_PATH="$mesa/share/vulkan/explicit_layer.d"
    # The driver needs a newer C++ library than the system's, which the JVM would load first.
    export LD_LIBRARY_PATH="$mesa/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
    # LibraryGuard holds each test process to this folder.
    export VITRINE_VULKAN_LIBRARIES="$mesa/lib"
    rm -rf ./*/target/classes ./*/target/test-classes
    # The group leaves nothing to the run that has no device; the other runs name their own groups.
    maven -Ptests -Dgroups=device verify "$@"
}
