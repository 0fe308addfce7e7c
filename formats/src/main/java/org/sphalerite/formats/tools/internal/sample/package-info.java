/**
 * What merging, splitting and filtering need to know of stored files: where they come from, whether
 * they fit together, the order of their events, their cuts and their combined cross sections.
 */
package org.sphalerite.formats.tools.internal.sample;
