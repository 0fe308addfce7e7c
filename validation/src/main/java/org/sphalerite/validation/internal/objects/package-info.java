/** Anti-kT jets, and the objects that a search counts: jets, electrons, muons and photons. */
package org.sphalerite.validation.internal.objects;
