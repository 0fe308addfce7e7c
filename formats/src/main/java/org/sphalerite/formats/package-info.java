/**
 * The event record, and reading and writing it as LHE and HepMC. This package is public API;
 * packages named {@code internal} are not.
 */
package org.sphalerite.formats;
