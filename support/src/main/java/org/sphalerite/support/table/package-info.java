/** Parts the small tables that users type or bring into lines and cells. */
package org.sphalerite.support.table;
