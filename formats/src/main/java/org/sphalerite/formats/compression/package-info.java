/** Compressed streams and tarballs. The modules share this package, but it is no public API. */
package org.sphalerite.formats.compression;
