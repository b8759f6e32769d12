/**
 * The rows of Gephi's Statistics panel, and their settings panels. This package is no API, but the
 * names of its public classes are saved in users' projects, so they never change.
 */
@NullMarked
package org.flowclust.plugin;

import org.jspecify.annotations.NullMarked;
