/** An event of either format as one graph, with its hard process and its junctions. */
package org.sphalerite.validation.internal.graph;
