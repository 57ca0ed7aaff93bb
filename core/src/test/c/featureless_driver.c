/* A Vulkan driver whose device has no features: Chromium's mock driver, with one answer changed. */
#include <dlfcn.h>
#include <stdint.h>
#include <string.h>

/* VkPhysicalDeviceFeatures is 55 VkBool32. */
static void no_features(void *device, uint32_t *features) { memset(features, 0, 55 * sizeof *features); }

static void *mock(const char *name) {
    return dlsym(dlopen("/usr/lib/chromium/libVkICD_mock_icd.so", RTLD_NOW), name);
}

int vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
    int (*negotiate)(uint32_t *) = mock("vk_icdNegotiateLoaderICDInterfaceVersion");
    return negotiate(version);
}

void *vk_icdGetInstanceProcAddr(void *instance, const char *name) {
    void *(*find)(void *, const char *) = mock("vk_icdGetInstanceProcAddr");
    return strcmp(name, "vkGetPhysicalDeviceFeatures") == 0 ? no_features : find(instance, name);
}
