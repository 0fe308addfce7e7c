/** Output files that appear under their names only when they are whole. */
package org.sphalerite.support.io;
