package org.sphalerite.shower.internal;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.Vertex;

/**
 * Makes HepMC's vertices of Pythia's mothers, as Pythia's C++ interface does: sisters share the
 * vertex at which their mothers end. Entry 0 stands for the whole event and is left out. The others
 * are put in an order in which every mother comes before her daughters.
 */
final class VertexLayout {
  private final int[] origin;
  private final int[] end;
  private final int[] firstIn;
  private final int[] firstOut;
  private final int[] nextIn;
  private final int[] nextOut;
  private final int[] waiting;
  private final int[] place;
  private final int[] entries;
  private final int[] firstDaughters;
  private final List<Vertex> vertices = new ArrayList<>();
  private int placed;

  VertexLayout(int[] status, int[] mother1, int[] mother2) {
    int size = status.length;
    origin = new int[size];
    end = new int[size];
    firstIn = new int[size];
    firstOut = new int[size];
    nextIn = new int[size];
    nextOut = new int[size];
    waiting = new int[size];
    place = new int[size];
    entries = new int[size];
    firstDaughters = new int[size];
    for (int i = 1; i < size; i++) {
      join(i, Math.abs(status[i]), mother1[i], mother2[i]);
    }
    for (int i = size - 1; i > 0; i--) {
      nextIn[i] = firstIn[end[i]];
      firstIn[end[i]] = i;
      waiting[end[i]]++;
      nextOut[i] = firstOut[origin[i]];
      firstOut[origin[i]] = i;
    }
    sort();
  }

  /** Returns Pythia's index of the particle at a place, counted from 1. */
  int entry(int particle) {
    return entries[particle];
  }

  /** Returns the vertices, which are made at the first call. */
  List<Vertex> vertices() {
    if (vertices.isEmpty()) {
      for (int particle = 1; particle <= placed; particle++) {
        int entry = entries[particle];
        if (origin[entry] == entry) {
          vertices.add(new Vertex(places(firstIn[entry], nextIn), places(entry, nextOut)));
          firstDaughters[vertices.size()] = entry;
        }
      }
    }
    return vertices;
  }

  /**
   * Returns Pythia's index of the first particle that leaves one of {@link #vertices}, counted from
   * 1.
   */
  int firstDaughter(int vertex) {
    return firstDaughters[vertex];
  }

  /** Finds an entry's vertex, which is labelled by its first daughter. See Pythia's motherList. */
  private void join(int entry, int status, int mother1, int mother2) {
    if (status == 11 || status == 12) {
      return;
    }
    int other = mother2 == 0 ? mother1 : mother2;
    boolean range = (status > 80 && status < 90) || (status > 100 && status < 107);
    int low = range ? mother1 : Math.min(mother1, other);
    int high = range ? other : Math.max(mother1, other);
    int step = range ? 1 : Math.max(1, high - low);
    int vertex = 0;
    for (int mother = low; mother <= high && vertex == 0; mother += step) {
      vertex = end[mother];
    }
    for (int mother = low; mother <= high; mother += step) {
      if (mother > 0 && end[mother] == 0) {
        vertex = vertex == 0 ? entry : vertex;
        end[mother] = vertex;
      }
    }
    origin[entry] = vertex;
  }

  private void sort() {
    placeDaughters(0);
    for (int next = 1; next <= placed; next++) {
      int vertex = end[entries[next]];
      if (vertex != 0 && --waiting[vertex] == 0) {
        placeDaughters(vertex);
      }
    }
    // Only a record with a loop has entries left.
    for (int i = 1; i < place.length; i++) {
      if (place[i] == 0) {
        placeDaughters(origin[i]);
      }
    }
  }

  private void placeDaughters(int vertex) {
    for (int i = firstOut[vertex]; i != 0; i = nextOut[i]) {
      place[i] = ++placed;
      entries[placed] = i;
    }
  }

  private List<Integer> places(int first, int[] next) {
    if (next[first] == 0) {
      return List.of(place[first]);
    }
    List<Integer> all = new ArrayList<>();
    for (int i = first; i != 0; i = next[i]) {
      all.add(place[i]);
    }
    return List.copyOf(all);
  }
}
