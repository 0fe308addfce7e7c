/**
 * Makes sphaleron and multi-W events. This package is public API; packages named {@code internal}
 * are not.
 *
 * <pre>{@code
 * Settings settings = Settings.builder().preset("lhc").events(100).seed(1).build();
 * Generator generator = new Generator(settings);
 * generator.events().forEach(event -> System.out.println(event.particles().size()));
 * }</pre>
 */
package org.sphalerite.generator;
