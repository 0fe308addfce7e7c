/** Decays the top quarks and the W and Z bosons of a finished event, with their spins. */
package org.sphalerite.generator.internal.decay;
