// Times the HepMC3 library on a file of Sphalerite's, and prints events and CPU seconds.
//
// Usage: hepmc3-peer read-lhe|write-lhe|read-hepmc|write-hepmc FILE
//
// A writer gets its events from memory, and writes to /dev/null with the 11 significant digits
// that Sphalerite writes. Only its own calls are timed.
#include <HepMC3/GenEvent.h>
#include <HepMC3/LHEF.h>
#include <HepMC3/ReaderAscii.h>
#include <HepMC3/WriterAscii.h>

#include <ctime>
#include <fstream>
#include <iostream>
#include <string>

namespace {

constexpr int kDigits = 11;

double cpuSeconds() {
  timespec now{};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

struct Tally {
  long events = 0;
  double seconds = 0;
};

Tally lhe(const std::string& file, bool write) {
  Tally tally;
  LHEF::Reader reader(file);
  std::ofstream sink("/dev/null");
  LHEF::Writer writer(sink);
  writer.heprup = reader.heprup;
  writer.heprup.dprec = kDigits;
  writer.init();
  for (; reader.readEvent(); ++tally.events) {
    if (!write) continue;
    writer.hepeup = reader.hepeup;
    writer.hepeup.heprup = &writer.heprup;
    const double start = cpuSeconds();
    writer.writeEvent();
    tally.seconds += cpuSeconds() - start;
  }
  if (!write) tally.seconds = cpuSeconds();
  return tally;
}

Tally hepmc(const std::string& file, bool write) {
  Tally tally;
  HepMC3::ReaderAscii reader(file);
  HepMC3::WriterAscii writer("/dev/null");
  writer.set_precision(kDigits - 1);  // counts the digits after the point
  HepMC3::GenEvent event;
  while (reader.read_event(event) && !event.particles().empty()) {
    ++tally.events;
    if (!write) continue;
    const double start = cpuSeconds();
    writer.write_event(event);
    tally.seconds += cpuSeconds() - start;
  }
  if (!write) tally.seconds = cpuSeconds();
  return tally;
}

}  // namespace

int main(int argc, char** argv) {
  const std::string job = argc == 3 ? argv[1] : "";
  Tally tally;
  if (job == "read-lhe" || job == "write-lhe") {
    tally = lhe(argv[2], job == "write-lhe");
  } else if (job == "read-hepmc" || job == "write-hepmc") {
    tally = hepmc(argv[2], job == "write-hepmc");
  } else {
    std::cerr << "usage: hepmc3-peer read-lhe|write-lhe|read-hepmc|write-hepmc FILE\n";
    return 2;
  }
  std::cout << tally.events << " " << tally.seconds << "\n";
}
