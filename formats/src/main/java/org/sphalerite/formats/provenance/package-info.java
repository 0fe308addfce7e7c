/**
 * Where a sample comes from: its run card, and its history, from which its cross sections follow.
 * {@link org.sphalerite.formats.provenance.Ledger} owns the history. The modules share this
 * package, but it is no public API.
 */
package org.sphalerite.formats.provenance;
