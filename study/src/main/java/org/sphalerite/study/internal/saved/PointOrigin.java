package org.sphalerite.study.internal.saved;

/**
 * How a point's events were made.
 *
 * @param id the name of its files, which follows from all that fixes its events and their objects
 * @param energy the collider's √s in GeV
 * @param pythia the version of Pythia
 * @param detector the simulation and its card in words, or nothing for the true particles
 * @param lost how many events Pythia lost
 */
public record PointOrigin(
    String id, String card, double energy, String pythia, String detector, long lost) {}
