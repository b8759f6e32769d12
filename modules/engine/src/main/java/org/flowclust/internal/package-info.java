/** The engine's entry point. Packages named {@code internal} are no part of the API. */
@NullMarked
package org.flowclust.internal;

import org.jspecify.annotations.NullMarked;
