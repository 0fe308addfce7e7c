/** The layout of an archive, and how it is packed, checked and unpacked. */
package org.sphalerite.formats.tools.internal.archive;
