/** Sums of event weights, and the statistical errors that follow from them. */
package org.sphalerite.support.stats;
