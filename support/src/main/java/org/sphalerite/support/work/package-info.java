/** Work on many threads whose results keep their order. */
package org.sphalerite.support.work;
