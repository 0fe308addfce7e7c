/** Hands hard events to an outside shower, and puts what it returns into the record. */
package org.sphalerite.formats.exchange;
