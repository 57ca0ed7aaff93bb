// A Vulkan layer that makes a driver with one queue offer three families, as a discrete GPU does: graphics, compute alone
// and transfer alone. It lies below the validation layer, which then checks each command against its family, and each
// release against its acquire. All work runs on the one real queue. It serves one instance and one device.
#include <string.h>
#include <vulkan/vk_layer.h>

enum { FAMILIES = 3 };

static const VkQueueFlags FLAGS[FAMILIES] = {
    VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT | VK_QUEUE_TRANSFER_BIT,
    VK_QUEUE_COMPUTE_BIT | VK_QUEUE_TRANSFER_BIT,
    VK_QUEUE_TRANSFER_BIT,
};

static VkInstance instance;
static VkDevice device;
static VkQueue real_queue;
static PFN_vkGetInstanceProcAddr next_instance_function;
static PFN_vkGetDeviceProcAddr next_device_function;
static PFN_vkGetPhysicalDeviceQueueFamilyProperties next_families;

// The handles of our queues. A dispatchable object begins with the loader's table.
static void *queues[FAMILIES];

#define NEXT(name) ((PFN_##name) next_device_function(device, #name))

static VkResult create_instance(const VkInstanceCreateInfo *info, const VkAllocationCallbacks *allocator, VkInstance *made) {
    VkLayerInstanceCreateInfo *chain = (VkLayerInstanceCreateInfo *) info->pNext;
    while (chain->sType != VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO || chain->function != VK_LAYER_LINK_INFO) {
        chain = (VkLayerInstanceCreateInfo *) chain->pNext;
    }
    next_instance_function = chain->u.pLayerInfo->pfnNextGetInstanceProcAddr;
    chain->u.pLayerInfo = chain->u.pLayerInfo->pNext;
    VkResult result = ((PFN_vkCreateInstance) next_instance_function(NULL, "vkCreateInstance"))(info, allocator, made);
    if (result == VK_SUCCESS) {
        instance = *made;
        next_families = (PFN_vkGetPhysicalDeviceQueueFamilyProperties) next_instance_function(
            instance, "vkGetPhysicalDeviceQueueFamilyProperties");
    }
    return result;
}

static VkQueueFamilyProperties family(VkPhysicalDevice gpu, uint32_t index) {
    uint32_t one = 1;
    VkQueueFamilyProperties properties;
    next_families(gpu, &one, &properties);
    properties.queueFlags = FLAGS[index];
    return properties;
}

static void families(VkPhysicalDevice gpu, uint32_t *count, VkQueueFamilyProperties *found) {
    *count = found && *count < FAMILIES ? *count : FAMILIES;
    for (uint32_t i = 0; found && i < *count; i++) found[i] = family(gpu, i);
}

static void families2(VkPhysicalDevice gpu, uint32_t *count, VkQueueFamilyProperties2 *found) {
    *count = found && *count < FAMILIES ? *count : FAMILIES;
    for (uint32_t i = 0; found && i < *count; i++) found[i].queueFamilyProperties = family(gpu, i);
}

static VkResult create_device(
    VkPhysicalDevice gpu, const VkDeviceCreateInfo *info, const VkAllocationCallbacks *allocator, VkDevice *made) {
    VkLayerDeviceCreateInfo *chain = (VkLayerDeviceCreateInfo *) info->pNext;
    while (chain->sType != VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO || chain->function != VK_LAYER_LINK_INFO) {
        chain = (VkLayerDeviceCreateInfo *) chain->pNext;
    }
    PFN_vkCreateDevice next = (PFN_vkCreateDevice) chain->u.pLayerInfo->pfnNextGetInstanceProcAddr(instance, "vkCreateDevice");
    next_device_function = chain->u.pLayerInfo->pfnNextGetDeviceProcAddr;
    chain->u.pLayerInfo = chain->u.pLayerInfo->pNext;
    VkDeviceQueueCreateInfo queue = info->pQueueCreateInfos[0];
    queue.queueFamilyIndex = 0;
    VkDeviceCreateInfo single = *info;
    single.queueCreateInfoCount = 1;
    single.pQueueCreateInfos = &queue;
    VkResult result = next(gpu, &single, allocator, made);
    if (result == VK_SUCCESS) {
        device = *made;
        NEXT(vkGetDeviceQueue)(device, 0, 0, &real_queue);
        for (int i = 0; i < FAMILIES; i++) queues[i] = *(void **) device;
    }
    return result;
}

static void get_queue(VkDevice owner, uint32_t family_index, uint32_t index, VkQueue *queue) {
    *queue = (VkQueue) &queues[family_index];
}

static VkResult submit(VkQueue queue, uint32_t count, const VkSubmitInfo *infos, VkFence fence) {
    return NEXT(vkQueueSubmit)(real_queue, count, infos, fence);
}

static VkResult wait_idle(VkQueue queue) {
    return NEXT(vkQueueWaitIdle)(real_queue);
}

static VkResult create_pool(
    VkDevice owner, const VkCommandPoolCreateInfo *info, const VkAllocationCallbacks *allocator, VkCommandPool *made) {
    VkCommandPoolCreateInfo real = *info;
    real.queueFamilyIndex = 0;
    return NEXT(vkCreateCommandPool)(owner, &real, allocator, made);
}

// The driver would take our queues for its own.
static VkResult name_object(VkDevice owner, const VkDebugUtilsObjectNameInfoEXT *info) {
    return VK_SUCCESS;
}

#define OWN(vulkan_name, function) if (strcmp(name, vulkan_name) == 0) return (PFN_vkVoidFunction) function

static PFN_vkVoidFunction device_function(VkDevice owner, const char *name) {
    OWN("vkGetDeviceProcAddr", device_function);
    OWN("vkGetDeviceQueue", get_queue);
    OWN("vkQueueSubmit", submit);
    OWN("vkQueueWaitIdle", wait_idle);
    OWN("vkCreateCommandPool", create_pool);
    OWN("vkSetDebugUtilsObjectNameEXT", name_object);
    return next_device_function(owner, name);
}

static PFN_vkVoidFunction instance_function(VkInstance owner, const char *name) {
    OWN("vkGetInstanceProcAddr", instance_function);
    OWN("vkGetDeviceProcAddr", device_function);
    OWN("vkCreateInstance", create_instance);
    OWN("vkCreateDevice", create_device);
    OWN("vkGetPhysicalDeviceQueueFamilyProperties", families);
    OWN("vkGetPhysicalDeviceQueueFamilyProperties2", families2);
    OWN("vkGetPhysicalDeviceQueueFamilyProperties2KHR", families2);
    OWN("vkSetDebugUtilsObjectNameEXT", name_object);
    return next_instance_function ? next_instance_function(owner, name) : NULL;
}

VkResult vkNegotiateLoaderLayerInterfaceVersion(VkNegotiateLayerInterface *interface) {
    interface->loaderLayerInterfaceVersion = 2;
    interface->pfnGetInstanceProcAddr = instance_function;
    interface->pfnGetDeviceProcAddr = device_function;
    interface->pfnGetPhysicalDeviceProcAddr = NULL;
    return VK_SUCCESS;
}
