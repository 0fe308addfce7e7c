/** What a scan keeps in its folder, and how it is read again. */
package org.sphalerite.study.internal.saved;
