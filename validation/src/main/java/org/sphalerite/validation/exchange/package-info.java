/** What Sphalerite's other modules need of this one. It is not for users, and may change freely. */
package org.sphalerite.validation.exchange;
