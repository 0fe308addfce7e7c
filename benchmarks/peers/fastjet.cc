// Times FastJet's anti-kT clustering, and prints events, CPU seconds and the jets of one pass.
//
// Usage: fastjet-peer MOMENTA PASSES
//
// The file holds, for each event, its number of particles and then their px, py, pz and E, all as
// doubles. They are read first. Making the PseudoJets, clustering and taking the jets are timed.
#include <fastjet/ClusterSequence.hh>

#include <ctime>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: fastjet-peer MOMENTA PASSES\n";
    return 2;
  }
  std::ifstream in(argv[1], std::ios::binary);
  std::vector<std::vector<double>> events;
  for (double count; in.read(reinterpret_cast<char*>(&count), sizeof count);) {
    std::vector<double>& numbers = events.emplace_back(4 * static_cast<size_t>(count));
    in.read(reinterpret_cast<char*>(numbers.data()), numbers.size() * sizeof(double));
  }
  fastjet::ClusterSequence::set_fastjet_banner_stream(nullptr);
  const fastjet::JetDefinition definition(fastjet::antikt_algorithm, 0.4);
  const long passes = std::stol(argv[2]);
  long jets = 0;
  const std::clock_t start = std::clock();
  for (long pass = 0; pass < passes; ++pass) {
    for (const std::vector<double>& p : events) {
      std::vector<fastjet::PseudoJet> particles;
      particles.reserve(p.size() / 4);
      for (size_t i = 0; i < p.size(); i += 4) {
        particles.emplace_back(p[i], p[i + 1], p[i + 2], p[i + 3]);
      }
      const fastjet::ClusterSequence sequence(particles, definition);
      jets += fastjet::sorted_by_pt(sequence.inclusive_jets(70)).size();
    }
  }
  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  std::cout << passes * events.size() << ' ' << seconds << ' ' << jets / passes << '\n';
}
