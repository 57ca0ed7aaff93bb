package dev.vitrine.gpu;

/**
 * One finding of the validation layer.
 *
 * @param error whether a rule was broken; otherwise it is a warning
 * @param id the name of the rule, such as {@code VUID-vkCmdDraw-None-02699}
 * @param text the layer's words, with the names of the objects concerned
 */
public record ValidationMessage(boolean error, String id, String text) {}
