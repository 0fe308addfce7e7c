/** The routes of a conversion between LHE and HepMC, and the list of what each loses. */
package org.sphalerite.formats.tools.internal.convert;
