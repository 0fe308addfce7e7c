/** Says which of a run's named weights belong together, and whether all of a set are there. */
package org.sphalerite.formats.weights;
