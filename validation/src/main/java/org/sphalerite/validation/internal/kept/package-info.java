/** The bytes in which a scan keeps each event's weights and candidate objects. */
package org.sphalerite.validation.internal.kept;
