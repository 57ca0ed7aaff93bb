/** What the commands, the windows and the examples all need of models: the bundled ones, and a model's counts. */
@NullMarked
package dev.vitrine.studio.content;

import org.jspecify.annotations.NullMarked;
