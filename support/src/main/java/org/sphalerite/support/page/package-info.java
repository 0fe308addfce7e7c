/** The parts of HTML pages and SVG plots. */
package org.sphalerite.support.page;
