/** Runs the detector simulation Delphes, and takes an event's candidates from it. */
package org.sphalerite.validation.internal.detector;
