/** Event files as text: lines, numbers and places, and what a parser and an encoder are. */
package org.sphalerite.formats.internal.text;
