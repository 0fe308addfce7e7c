package org.sphalerite.cli;

import java.util.Random;

/** Seeded files of e⁺e⁻ → μ⁺μ⁻ in every convention for weights, written without our encoders. */
enum MadeUpSample {
  UNIT(3, (random, n) -> 1),
  SIGNS(-3, (random, n) -> sign(random)),
  EQUAL_MEAN(-4, (random, n) -> 40),
  MEAN(4, (random, n) -> 80 * random.nextDouble()),
  NLO_MEAN(-4, (random, n) -> 40 / 0.6 * sign(random)),
  SUM(3, (random, n) -> 40.0 / n),
  NLO_SUM(-3, (random, n) -> 40 / 0.6 / n * sign(random)),
  OTHER_UNIT(1, (random, n) -> 1e5 * Math.exp(2 * random.nextGaussian())),
  GROUPS(-4, (random, n) -> 80 * random.nextDouble()),
  UNSTATED(4, (random, n) -> 80 * random.nextDouble()),
  HEPMC_ESTIMATE(0, (random, n) -> 1),
  HEPMC_RUNNING_SUM(0, (random, n) -> 80 * random.nextDouble() / n),
  HEPMC_GROUPS(0, (random, n) -> 3 * random.nextDouble()),
  HEPMC_UNSTATED(0, (random, n) -> random.nextDouble());

  private interface Weight {
    double draw(Random random, int events);
  }

  private final int strategy;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Weight weight;

  MadeUpSample(int strategy, Weight weight) {
    this.strategy = strategy;
    this.weight = weight;
  }

  String ending() {
    return strategy == 0 ? "hepmc" : "lhe";
  }

  /**
   * Returns a file of 40 pb: 30 in process 1 and 10 in process 2. The muons' pT is flat up to 100
   * GeV, and the weight "hard" is the nominal one times pT / 50 GeV.
   */
  String text(long seed, int events) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(strategy == 0 ? hepMcHeader() : lheHeader());
    double sum = 0;
    for (int i = 0; i < events; i++) {
      double drawn = weight.draw(random, events);
      int process = random.nextInt(4) == 0 ? 2 : 1;
      double pt = 100 * random.nextDouble();
      boolean grouped = name().endsWith("GROUPS") && random.nextBoolean();
      sum += drawn;
      double sigma = this == HEPMC_RUNNING_SUM ? sum : 40 + 30 * random.nextGaussian() / (i + 3);
      text.append(grouped && strategy != 0 ? "<eventgroup>\n" : "");
      for (double each : grouped ? new double[] {drawn + 100, -100} : new double[] {drawn}) {
        pt *= 0.999;
        text.append(
            strategy == 0
                ? hepMcEvent(3 * i, each, pt, sigma, process)
                : lheEvent(each, pt, process));
      }
      text.append(grouped && strategy != 0 ? "</eventgroup>\n" : "");
    }
    return text + (strategy == 0 ? "HepMC::Asciiv3-END_EVENT_LISTING\n" : "</LesHouchesEvents>\n");
  }

  private String lheHeader() {
    return "<LesHouchesEvents version=\"3.0\">\n<header>\n<initrwgt>\n"
        + (this == UNSTATED
            ? "<weight id='hard'>pT</weight>\n"
            : "<weight id='hard' xsec='40'>pT</weight>\n")
        + ("</initrwgt>\n</header>\n<init>\n11 -11 100 100 0 0 0 0 " + strategy + " 2\n")
        + (this == UNSTATED ? "-1 -1 80 1\n-1 -1 80 2\n" : "30 0.03 80 1\n10 0.04 80 2\n")
        + "</init>\n";
  }

  private static String hepMcHeader() {
    return "HepMC::Version 3.02.06\nHepMC::Asciiv3-START_EVENT_LISTING\nW Default\\|hard\n";
  }

  private static String lheEvent(double weight, double pt, int process) {
    double pz = Math.sqrt(1e4 - pt * pt);
    return ("<event>\n4 " + process + " " + weight + " 200 0.0078 0.118\n")
        + "11 -1 0 0 0 0 0 0 100 100 0 0 9\n-11 -1 0 0 0 0 0 0 -100 100 0 0 9\n"
        + ("13 1 1 2 0 0 " + pt + " 0 " + pz + " 100 0 0 9\n")
        + ("-13 1 1 2 0 0 " + -pt + " 0 " + -pz + " 100 0 0 9\n")
        + ("<rwgt>\n<wgt id='hard'> " + weight * pt / 50 + " </wgt>\n</rwgt>\n</event>\n");
  }

  private String hepMcEvent(int number, double weight, double pt, double sigma, int process) {
    double pz = Math.sqrt(1e4 - pt * pt);
    String both = sigma + " " + 1.0 / (number + 1) + " -1 -1 " + 1.1 * sigma + " 0.5";
    return ("E " + number + " 1 4\nU GEV MM\nW " + weight + " " + weight * pt / 50 + "\n")
        + (this == HEPMC_UNSTATED ? "" : "A 0 GenCrossSection " + both + "\n")
        + ("A 0 signal_process_id " + process + "\n")
        + "P 1 0 11 0 0 100 100 0 4\nP 2 0 -11 0 0 -100 100 0 4\nV -1 0 [1,2]\n"
        + ("P 3 -1 13 " + pt + " 0 " + pz + " 100 0 1\n")
        + ("P 4 -1 -13 " + -pt + " 0 " + -pz + " 100 0 1\n");
  }

  private static int sign(Random random) {
    return random.nextInt(5) == 0 ? -1 : 1;
  }
}
