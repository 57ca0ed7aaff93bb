/** What a toolkit's viewport tells its view and hears from it. Exported to the toolkit modules alone. */
@NullMarked
package dev.vitrine.view.host;

import org.jspecify.annotations.NullMarked;
