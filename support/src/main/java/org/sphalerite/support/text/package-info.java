/** Numbers, units, JSON and the parts of messages, as text. */
package org.sphalerite.support.text;
