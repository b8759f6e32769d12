/** Lays a clustered graph out and draws it, without a display. */
@NullMarked
package org.flowclust.cli.internal.picture;

import org.jspecify.annotations.NullMarked;
