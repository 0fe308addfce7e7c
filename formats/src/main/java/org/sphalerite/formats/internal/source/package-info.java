/**
 * What the readers attach to events and runs, and the writers put back.
 *
 * <p>A <em>verbatim</em> text is empty, or whole lines that each end in {@code \n}. It is already
 * markup, though not always well formed, and is written back as UTF-8 with no escaping.
 */
package org.sphalerite.formats.internal.source;
