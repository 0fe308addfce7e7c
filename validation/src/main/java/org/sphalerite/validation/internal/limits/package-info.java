/** A search's signal regions, the events that pass their cuts, and the limits that follow. */
package org.sphalerite.validation.internal.limits;
